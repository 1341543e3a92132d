type Cell = record value: integer end;
var cells: array[1..2] of Cell; i, value: integer;
begin
  i := 1; value := 9;
  cells[2].value := 0;
  with cells[i] do begin i := 2; value := 7 end;
  writeln(cells[1].value, cells[2].value, value)
end.
// expect: 709
