// targets: pasvm ewvm
var m: array[1..3, 1..2] of byte;
begin
  fillchar(m[1, 1], sizeof(m), 7);
  fillchar(m[1], 2 * sizeof(m[1]), 4);
  writeln(m[2, 2], m[3, 1]);  // expect: 47
  move(m[2], m[1], 2 * sizeof(m[1]));
  writeln(m[1, 1], m[2, 2])   // expect: 47
end.
