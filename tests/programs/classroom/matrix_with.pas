// targets: pasvm ewvm
// input: 1 2 3
// input: 4 5 6
type Cell = record x: integer; seen: boolean end;
var a: array[1..2, 1..3] of Cell; totals: array['a'..'c'] of integer; i, j: integer;
procedure Double(var n: integer);
begin n := 2 * n end;
procedure DoubleCell(var c: Cell);
begin Double(c.x) end;
begin
  fillchar(totals, sizeof(totals), 0);
  for i := 1 to 2 do for j := 1 to 3 do with a[i, j] do read(x);
  DoubleCell(a[2][3]);
  for j := 1 to 3 do for i := 1 to 2 do inc(totals[chr(ord('a') + j - 1)], a[i, j].x);
  writeln(totals['a']:3, totals['b']:3, totals['c']:3)
end.

// expect:   5  7 15
