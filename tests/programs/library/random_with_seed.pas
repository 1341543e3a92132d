// options: --seed 42
begin
  randomize;
  writeln(random(100), ' ', random(100)) // expect: 37 79
end.
