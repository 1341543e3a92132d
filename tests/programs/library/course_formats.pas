// options: --dialect course
// targets: pasvm ewvm
var x: real;
begin
  x := 2.5;
  writeln(x, ' ', x * 2, ' ', x > 1, x:5, x:6:2) // expect: 2.5 5 true  2.5  2.50
end.
