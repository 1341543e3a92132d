// targets: pasvm ewvm
var b: byte; n: integer;
begin
  n := 256;
  for b := 1 to n do // runtime error: value-out-of-range
    writeln(b)
end.
