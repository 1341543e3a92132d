// targets: pasvm ewvm
// input:
// input:   7
// input: -8 is all that is read
var a, b: integer;
begin
  readln(a); readln(b);
  writeln(a * b)
end.

// expect: -56
