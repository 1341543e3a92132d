// targets: pasvm ewvm
procedure p(small: byte);
begin writeln(small) end;
var n: integer;
begin
  n := 255;
  p(n);    // expect: 255
  p(n + 1) // runtime error: value-out-of-range 256 is outside 0..255, the range of `small`
end.
