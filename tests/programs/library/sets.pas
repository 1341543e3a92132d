// targets: pasvm ewvm
type Numbers = set of byte;
procedure Show(s: Numbers);
var n: byte;
begin
  for n := 0 to 12 do if n in s then write(n, ',');
  writeln(255 in s)
end;
var a, b: Numbers;
begin
  a := [1..5, 9, 255]; b := [0, 4..10];
  Show(a + b); Show(a * b); Show(a - b); Show(b - a);
  include(a, 6); exclude(a, 3); Show(a);
  writeln(a = [1, 2, 4..6, 9, 255], a <> b, [4, 5] <= a, a >= b, a - a = [])
end.

// expect: 0,1,2,3,4,5,6,7,8,9,10,TRUE
// expect: 4,5,9,FALSE
// expect: 1,2,3,TRUE
// expect: 0,6,7,8,10,FALSE
// expect: 1,2,4,5,6,9,TRUE
// expect: TRUETRUETRUEFALSETRUE
