// input: 1 2
// input: 3
var n, count, total: integer;
begin
  count := 0; total := 0;
  { The last line end makes one more turn, which reads 0. }
  while not eof do begin read(n); inc(count); total += n end;
  writeln(count, ' ', total)
end.

// expect: 4 6
