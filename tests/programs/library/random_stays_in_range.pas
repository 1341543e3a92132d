// targets: pasvm ewvm
var seen: array[0..5] of boolean; i: integer;
begin
  randomize;
  for i := 1 to 120 do seen[random(6)] := true;
  writeln(seen[0] or seen[5], ' ', random < 1) // expect: TRUE TRUE
end.
