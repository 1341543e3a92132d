// targets: pasvm ewvm
type Code = packed array[1..3] of char;
var a, b: Code;
begin
  a := 'abc';
  b := 'abd';
  writeln(a < b, ' ', a = b, ' ', b >= a, ' ', a > b); // expect: TRUE FALSE TRUE FALSE
  b[3] := 'c';
  writeln(a = b, ' ', a <= b, ' ', a < 'abcd')         // expect: TRUE TRUE TRUE
end.
