// input: Green  red
type Colour = (red, green);
var a, b: Colour;
begin
  read(a, b);
  writeln(a, ' ', b)
end.

// expect: green red
