// input: 1
var a, b: integer;
begin
  read(a, b) // runtime error: input-ended
end.
