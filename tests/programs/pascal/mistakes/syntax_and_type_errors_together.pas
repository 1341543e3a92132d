var n: integer;
begin
  n := (1 + 2; // error: unexpected-token `)`
  writeln(n, n, n);
  n := n / 2; // error: real-division div
  m := 1 // error: unknown-name
end.
