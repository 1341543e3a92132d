var a: array[1..2] of integer; calls: integer; r: real; s: string;
function next: integer;
begin inc(calls); next := calls end;
begin
  calls := 0; a[1] := 5; a[2] := 5; r := 1; s := 'a';
  a[2] += 2;
  inc(a[next], 10);
  r /= 4; r *= 2; r -= 1; s += 'b';
  writeln(a[1], ' ', a[2], ' ', calls, ' ', r:0:1, ' ', s)
end.
// expect: 15 7 1 -0.5 ab
