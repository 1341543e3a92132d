procedure Report(var f: text; n: integer);
begin writeln(f, 'n = ', n:3) end;
var f: textfile; c: char; count: integer;
begin
  Report(output, 1);
  assignfile(f, 'a.txt'); rewrite(f); Report(f, 2); write(f, 'xy'); closefile(f);
  reset(f); count := 0;
  while not eof(f) do begin read(f, c); inc(count) end;
  writeln(count); flush(output)
end.

// expect: n =   1
// expect: 10
