// targets: pasvm ewvm
type
  Outline = (circle, rectangle);
  Shape = record
    name: string[9];
    case kind: Outline of circle: (radius: real); rectangle: (width, height: real)
  end;
const
  Shapes: array[1..2] of Shape = (
    (name: 'wheel'; kind: circle; radius: 1.5), (name: 'door'; kind: rectangle; width: 0.8; height: 2));
  Titles: array[Outline] of string = ('round', 'square');
var s: Shape; area: real;
begin
  for s in Shapes do
  begin
    case s.kind of circle: area := pi * sqr(s.radius); rectangle: area := s.width * s.height end;
    writeln(s.name:6, ' is ', Titles[s.kind], ' (', s.kind, ', ', ord(high(Outline)), ')', area:8:3)
  end
end.

// expect:  wheel is round (circle, 1)   7.069
// expect:   door is square (rectangle, 1)   1.600
