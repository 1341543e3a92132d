var a: integer;
const one = 1;
procedure show; begin writeln(a + one) end;
var b: integer;
type Digit = 0..9;
const two = one + one;
var d: Digit;
begin
  a := 1; b := two; d := b;
  show;
  writeln(d)
end.
// expect: 2
// expect: 2
