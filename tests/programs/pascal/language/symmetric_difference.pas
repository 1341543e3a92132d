var digit: 0..9; odds: set of 0..9;
begin
  odds := [1, 3, 5];
  for digit in odds >< [3, 4] do write(digit);
  writeln
end.
// expect: 145
