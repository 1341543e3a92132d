// targets: pasvm ewvm
var s: string; short: string[3];
begin
  s := 'q';
  writestr(s, 'n =', 1:3, ' ', 2.5:0:1, s:2, true);
  writestr(short, 12345);
  writeln(s);     // expect: n =  1 2.5 qTRUE
  writeln(short)  // expect: 123
end.
