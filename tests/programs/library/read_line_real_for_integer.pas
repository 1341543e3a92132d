// input: 3.5
var n: integer;
begin
  readln(n) // runtime error: not-an-integer `3.5`
end.
