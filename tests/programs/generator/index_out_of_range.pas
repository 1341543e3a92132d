// targets: pasvm ewvm
var marks: array[1..10] of integer; i: integer;
begin
  for i := 1 to 11 do
    marks[i] := i // runtime error: index-out-of-range index 11 is outside 1..10 of `marks`
end.
