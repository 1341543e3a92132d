var marks: array[1..10] of integer;
begin
  if false then marks[5 + 6] := 0 // warning: constant-index index 11 is outside 1..10 of `marks`
end.
