{$mode tp}
var n: integer;

function depth: integer;
begin
  dec(n);
  if n > 0 then depth := depth + 1 else depth := 0
end;

begin
  n := 4;
  writeln(depth)  // expect: 3
end.
