// targets: pasvm ewvm
var a: array[1..3] of integer; i: integer;
procedure other;
begin for i := 1 to 7 do end;
begin
  for i := 1 to 3 do
  begin
    other;
    a[i] := 0 // runtime error: index-out-of-range index 7
  end
end.
