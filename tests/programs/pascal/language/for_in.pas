type Colour = (red, green, blue);
const marks: array[5..7] of integer = (10, 15, 20);
var c: char; i: integer; shade: Colour; s: string;
begin
  for c in 'abc' do write(c);
  for i in marks do begin if i = 15 then continue; write(' ', i) end;
  for i in [3, 1, 2] do write(' ', i);
  for s in ['one', 'two'] do write(' ', s);
  for shade in Colour do write(' ', shade);
  writeln
end.
// expect: abc 10 20 1 2 3 one two red green blue
