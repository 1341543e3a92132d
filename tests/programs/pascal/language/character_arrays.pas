var fromZero: array[0..9] of char; a, b: packed array[1..3] of char; s: string;
begin
  fromZero := 'abc';
  s := fromZero;
  a := s; b := 'abd';
  writeln(fromZero, length(s), ' ', a < b, ' ', a + b)
end.
// expect: abc3 TRUE abcabd
