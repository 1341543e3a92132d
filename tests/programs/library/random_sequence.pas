var i, first: integer;
begin
  for i := 1 to 3 do write(random(100), ',');
  writeln(random:0:9);
  randseed := 42; first := random(1000);
  randseed := 42;
  writeln(first, ' ', random(1000) = first)
end.

// expect: 54,59,71,0.844265744
// expect: 374 TRUE
