// targets: pasvm ewvm
var b: byte; n, i, total: integer;
begin
  total := 0;
  for b := 1 to 255 do total += b;
  n := 3;
  for i := 1 to n do begin n := n + 1; write(i) end;
  if total > 0 then else writeln('empty then');
  writeln(' ', total, ' ', n)
end.

// expect: 123 32640 6
