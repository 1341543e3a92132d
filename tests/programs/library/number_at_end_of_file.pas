// file a.txt: 1
var f: text; a, b: integer;
begin
  assign(f, 'a.txt'); reset(f); read(f, a, b);
  writeln(a, b)
end.

// expect: 10
