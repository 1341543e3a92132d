var a: integer // error: missing-semicolon
    b: integer;
begin
  a := 1 // error: missing-semicolon
  b := 2 // error: missing-semicolon

  if a > b then
    writeln(a); // error: semicolon-before-else
  else
    writeln(b)
end.
