// targets: pasvm ewvm
type
  entry = record name: string; mark: real; tags: set of 1..9; next: ^entry; scores: array of integer end;
  shape = record case round: boolean of true: (radius: real); false: (width, height: integer) end;
const
  origin: record x, y: integer; title: string end = (x: 3; y: 4; title: 'o');
  squares: array[1..2, 1..2] of integer = ((1, 4), (9, 16));
var entries: array[1..4] of entry; counts: array[1..30] of integer; s: shape; start: integer = 5;

function counter: integer;
const calls: integer = 0;
var fresh: integer = 10;
begin inc(calls); inc(fresh); counter := calls * 100 + fresh end;

begin
  with entries[4] do writeln('<', name, '>', mark:0:1, tags = [], next = nil, length(scores));
  writeln(counts[30], origin.y, origin.title, squares[2, 1], start);
  writeln(counter); writeln(counter);
  s.round := false; s.width := 2; s.height := 3;
  writeln(s.width * s.height)
end.

// expect: <>0.0TRUETRUE0
// expect: 04o95
// expect: 111
// expect: 211
// expect: 6
