// targets: pasvm ewvm
var x: real;
begin
  x := 1e30;
  writeln(trunc(x)) // runtime error: real-too-large
end.
