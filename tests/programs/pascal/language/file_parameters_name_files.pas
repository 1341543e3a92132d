// file data: 20 22
program sum(data, output);
var data: text; a, b: integer;
begin
  reset(data);
  read(data, a, b);
  writeln(a + b) // expect: 42
end.
