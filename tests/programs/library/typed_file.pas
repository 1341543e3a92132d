type Student = record name: string[10]; mark: real; days: set of 1..7; tests: array[1..2] of integer end;
var f: file of Student; s: Student; i: integer;
begin
  assign(f, 'class.dat'); rewrite(f);
  for i := 1 to 4 do
  begin
    s.name := 'n"' + chr(48 + i); s.mark := i / 4; s.days := [i, 7]; s.tests[1] := i; s.tests[2] := -i;
    write(f, s)
  end;
  close(f);
  reset(f);
  seek(f, 1); read(f, s); s.mark := 20; seek(f, filepos(f) - 1); write(f, s);
  seek(f, 3); truncate(f);
  writeln(filesize(f), ' ', filepos(f), ' ', eof(f));
  close(f); reset(f);
  while not eof(f) do begin read(f, s); writeln(s.name, s.mark:6:2, 2 in s.days:6, s.tests[2]:3) end;
  close(f)
end.

// expect: 3 3 TRUE
// expect: n"1  0.25 FALSE -1
// expect: n"2 20.00  TRUE -2
// expect: n"3  0.75 FALSE -3
