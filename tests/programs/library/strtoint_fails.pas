uses sysutils;
begin
  writeln(strtoint('12x')) // runtime error: not-an-integer `12x`
end.
