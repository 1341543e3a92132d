var b: byte; i: integer;
procedure clear(var n: integer); begin n := 0 end;
procedure show(const n: integer);
begin
  n := 1; // error: constant-parameter
  exit(n) // error: exit-with-value
end;
begin
  clear(b); // error: reference-mismatch
  clear(1); // error: not-a-variable
  clear; // error: argument-count
  i := clear(i); // error: no-result
  sqrt(i); // error: unused-value
  for i := 1 to 2 do
    clear(i); // error: counter-changed
  break // error: outside-loop
end.
