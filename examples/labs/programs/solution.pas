{ The exercise: read a count and that many integers, and print the largest and the mean. }
program statistics;
var
  count, i, value, largest, total: integer;
begin
  readln(count);
  largest := -maxint;
  total := 0;
  for i := 1 to count do
  begin
    read(value);
    total := total + value;
    if value > largest then largest := value
  end;
  writeln('largest ', largest);
  writeln('mean ', total / count:0:2)
end.
