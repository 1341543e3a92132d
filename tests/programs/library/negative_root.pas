// targets: pasvm ewvm
var x: real;
begin
  x := -1;
  writeln(sqrt(x)) // runtime error: negative-root
end.
