// input: 3,5
var x: real;
begin
  readln(x) // runtime error: not-a-number `3,5`
end.
