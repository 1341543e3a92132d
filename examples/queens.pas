{ Backtracking with sets: place eight queens so that none attacks another. }
program Queens;
const
  size = 8;
type
  Line = 1..size;
  Lines = set of 1..2 * size;
var
  columnOf: array[Line] of Line;
  solutions: integer;

procedure showBoard;
var
  row, column: Line;
begin
  for row := 1 to size do
  begin
    for column := 1 to size do
      if columnOf[row] = column then write(' Q') else write(' .');
    writeln
  end
end;

{ The three sets hold the columns and the diagonals that earlier rows attack. }
procedure place(row: integer; columns, rising, falling: Lines);
var
  column: Line;
begin
  if row > size then
  begin
    solutions := solutions + 1;
    if solutions = 1 then showBoard
  end
  else
    for column := 1 to size do
      if not ((column in columns) or (row + column in rising) or (size + row - column in falling)) then
      begin
        columnOf[row] := column;
        place(row + 1, columns + [column], rising + [row + column], falling + [size + row - column])
      end
end;

begin
  solutions := 0;
  place(1, [], [], []);
  writeln('This is the first of ', solutions, ' solutions.')
end.
