// targets: pasvm ewvm
// input: 1 -3.5 1.5
label 1;
var a, b, c, delta: real;
begin
  readln(a, b, c);
  delta := b * b - 4 * a * c;
  if delta < 0 then goto 1;
  writeln('x1 =', (-b + sqrt(delta)) / (2 * a));
  writeln('x2 = ', (-b - sqrt(delta)) / (2 * a):0:2);
1: writeln('delta = ', delta:10)
end.

// expect: x1 = 3.0000000000000000E+000
// expect: x2 = 0.50
// expect: delta =  6.25E+000
