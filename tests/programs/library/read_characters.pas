// input: ab
// input:
// input: abcdefgh
var c: char; short: string[3]; rest: string; i: integer;
begin
  for i := 1 to 4 do begin read(c); write(ord(c), ',') end;
  read(short); readln(rest);
  writeln(short, '|', rest);
  read(c); readln(rest); readln;
  writeln(ord(c), ' ', length(rest), ' ', eof, ' ', eoln)
end.

// expect: 97,98,10,10,abc|defgh
// expect: 26 0 TRUE TRUE
