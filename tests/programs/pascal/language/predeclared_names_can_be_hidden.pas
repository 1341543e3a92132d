uses math;
var length: integer;
function max(a: integer): integer; begin max := -a end;
begin
  length := 3;
  writeln(length, max(1), ' ', system.length('ab'), math.max(1, 2))
end.
// expect: 3-1 22
