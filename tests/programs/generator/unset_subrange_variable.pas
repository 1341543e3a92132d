// targets: pasvm ewvm
var a: array[1..3, 1..3] of integer; i, j: 1..3;
begin
  j := i;
  if j < 1 then writeln('zero'); // expect: zero
  a[2, j] := 1                   // runtime error: index-out-of-range index 0
end.
