var s: string; short: string[5];
procedure swap(var a, b: char);
var kept: char;
begin kept := a; a := b; b := kept end;
begin
  s := 'abc';
  swap(s[1], s[3]);
  writeln(s);
  short := 'hello';
  insert('--', short, 2);
  writeln(short, ord(short[0]))
end.
// expect: cba
// expect: h--el5
