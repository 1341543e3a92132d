// file marks.txt: Ana
// file marks.txt: 12 15.5
uses sysutils;
var f, g: text; name, line: string; a: integer; b: real;
begin
  assign(f, 'marks.txt'); reset(f);
  readln(f, name); readln(f, a, b);
  writeln(eof(f));
  close(f);
  assign(g, 'report.txt'); rewrite(g);
  writeln(g, name:5, a + b:7:2);
  close(g);
  append(g); write(g, 'no line end'); close(g);
  rename(g, 'final.txt');
  reset(g);
  while not eof(g) do begin readln(g, line); writeln('[', line, ']') end;
  close(g); erase(g);
  writeln(fileexists('marks.txt'), fileexists('report.txt'), fileexists('final.txt'), deletefile('marks.txt'))
end.

// expect: TRUE
// expect: [  Ana  27.50]
// expect: [no line end]
// expect: TRUEFALSEFALSETRUE
