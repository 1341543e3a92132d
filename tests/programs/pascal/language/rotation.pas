var bits: cardinal; places, signed: integer;
begin
  bits := 4000000001; places := 25; signed := -2000000001;
  writeln((bits shl 25) or (bits shr 7), ' ', bits shl places, ' ', signed shl 30)
end.
// expect: 64804432 33554432 -1073741824
