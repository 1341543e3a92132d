{ Sets: small ones for the queens' columns and diagonals, and large ones of characters. }
program Sets;
const
  Size = 12;
type
  Lines = set of 0..2 * Size;
  Letters = set of char;
var
  groups: array[0..99] of Letters;
  common: Letters;
  seed, pass, i, j, found: integer;

function Queens(row: integer; columns, rising, falling: Lines): integer;
var
  column: integer;
begin
  if row > Size then exit(1);
  Result := 0;
  for column := 1 to Size do
    if not (column in columns) and not (row + column in rising) and not (row - column + Size in falling) then
      Result := Result + Queens(row + 1, columns + [column], rising + [row + column], falling + [row - column + Size])
end;

begin
  for pass := 1 to 3 do writeln(Queens(1, [], [], []));
  seed := 3;
  found := 0;
  for pass := 1 to 700 do
  begin
    for i := 0 to 99 do
    begin
      groups[i] := [];
      for j := 1 to 30 do
      begin
        seed := (seed * 75 + 74) mod 65537;
        include(groups[i], chr(32 + seed mod 95))
      end
    end;
    for i := 0 to 99 do
      for j := 0 to 99 do
      begin
        common := groups[i] * groups[j] - ['0'..'9'];
        if (chr(32 + j) in common) or (common <= groups[99 - i]) then found := found + 1
      end
  end;
  writeln(found)
end.
