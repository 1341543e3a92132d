uses sysutils;
begin
  writeln(format('%d', ['text'])) // runtime error: bad-format `%d`
end.
