uses math;
const Vector: array[1..3] of double = (1, 2, 4);
var sine, cosine: double; quotient, remainder: word;
begin
  sincos(1.0, sine, cosine); divmod(17, 5, quotient, remainder);
  writeln(sumofsquares(Vector):0:1, norm(Vector):7:3, popnstddev(Vector):7:3, sine:7:3, cosine:7:3, quotient:2, remainder:2)
end.

// expect: 21.0  4.583  1.247  0.841  0.540 3 2
