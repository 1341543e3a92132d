type Point = record x, y: integer end;
const
  grid: array[1..2, 1..2] of integer = ((1, 2), (3, 4));
  corners: array[boolean] of Point = ((x: 0; y: 1), (x: 2; y: 3));
  nine: real = (1 + 2) * 3;
  single: array[1..1] of integer = (5);
  word: array[1..3] of char = 'abc';
procedure count;
const calls: integer = 0;
var fresh: integer = 10;
begin
  inc(calls); inc(fresh);
  writeln(calls, ' ', fresh)
end;
begin
  writeln(grid[2, 1], corners[true].y, nine:4:1, single[1], word);
  count;
  count
end.
// expect: 33 9.05abc
// expect: 1 11
// expect: 2 11
