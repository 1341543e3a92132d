// input: 1 abc
var a, b: integer;
begin
  read(a, b) // runtime error: not-an-integer expected an integer but read `abc`
end.
