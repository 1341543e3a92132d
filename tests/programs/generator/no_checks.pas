// options: --no-checks
var b: byte; n: integer;
begin
  n := 300;
  b := n;
  if b > 255 then writeln(b div 256) // expect: 1
end.
