var rows: array of array of longint; saved: array of longint; i, j: integer;
begin
  setlength(rows, 5);
  for i := 0 to high(rows) do
  begin
    setlength(rows[i], i + 1);
    rows[i][0] := 1; rows[i, i] := 1;
    for j := 1 to i - 1 do rows[i, j] := rows[i - 1, j - 1] + rows[i - 1, j];
    write('':2 * (5 - i));
    for j in rows[i] do write(j:4);
    writeln
  end;
  saved := copy(rows[4], 1, 3);
  setlength(rows, 2, 3);
  writeln(length(saved), saved[1], length(rows[1]), rows[1, 2])
end.

// expect:              1
// expect:            1   1
// expect:          1   2   1
// expect:        1   3   3   1
// expect:      1   4   6   4   1
// expect: 3630
