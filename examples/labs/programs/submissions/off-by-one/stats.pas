program stats;
var
  values: array[1..100] of integer;
  n, i, best, sum: integer;
begin
  readln(n);
  for i := 1 to n do read(values[i]);
  best := values[1];
  sum := 0;
  i := 1;
  while i < n do
  begin
    if values[i] > best then best := values[i];
    sum := sum + values[i];
    i := i + 1
  end;
  writeln('largest ', best);
  writeln('mean ', sum / n:0:3)
end.
