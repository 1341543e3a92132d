var x: real;
begin
  read(x);
  if not x > 1 then writeln(x)  // error: type-mismatch `not (a > b)`
end.
