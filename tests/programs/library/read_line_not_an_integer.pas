// input: abc
var n: integer;
begin
  readln(n) // runtime error: not-an-integer expected an integer but read `abc`
end.
