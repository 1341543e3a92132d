// targets: pasvm ewvm
var board: record cells: array[1..3, 1..3] of char end; j: integer;
begin
  j := 4;
  board.cells[1, j] := 'x' // runtime error: index-out-of-range index 4 is outside 1..3 of `board.cells`
end.
