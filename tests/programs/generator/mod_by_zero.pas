// targets: pasvm ewvm
var n: integer;
begin
  n := 0;
  writeln(7 mod n) // runtime error: division-by-zero
end.
