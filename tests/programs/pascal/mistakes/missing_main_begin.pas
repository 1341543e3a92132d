var i: integer;
  i := 1; // error: unexpected-token `begin`
  writeln(i)
end.
