// options: --max-steps 200000
function sum(n: integer): integer;
var own: array[1..5000] of integer;
begin
  own[2] := n;
  if n = 0 then exit(0);
  own[1] := sum(n - 1);
  sum := own[1] + own[2]
end;

var i, total: integer;
begin
  total := 0;
  for i := 1 to 100 do total := total + sum(1);
  writeln(total) // expect: 100
end.
