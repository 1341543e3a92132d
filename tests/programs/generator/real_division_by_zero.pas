// targets: pasvm ewvm
var x: real;
begin
  x := 0;
  writeln(1 / x > 0) // runtime error: division-by-zero
end.
