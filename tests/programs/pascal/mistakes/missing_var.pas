program sum;
  a, b: integer; // error: unexpected-token `var`
begin
  writeln(a + b)
end.
