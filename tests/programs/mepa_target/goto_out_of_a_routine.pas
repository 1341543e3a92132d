// targets: pasvm mepa
label 9;
var n: integer;

function dive(depth: integer): integer;
begin
  n := depth;
  if depth = 3 then goto 9;
  dive := 1 + dive(depth + 1)
end;

begin
  writeln(dive(1));
9:
  writeln(n) // expect: 3
end.
