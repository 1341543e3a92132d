var a, b: array of integer; grid: array of array of char;
begin
  a := [1, 2, 3];
  b := copy(a, 1, 9);
  b[0] := 7;
  writeln(a[1], b[0], length(b), high(b));
  a := nil;
  writeln(a = nil, assigned(b));
  setlength(grid, 2, 3);
  grid[1, 2] := 'x';
  writeln(length(grid[0]), grid[1][2])
end.
// expect: 2721
// expect: TRUETRUE
// expect: 3x
