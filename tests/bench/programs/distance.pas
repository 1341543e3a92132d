{ Dynamic programming on strings: the edit distance, two rows at a time. }
program Distance;
const
  Size = 3000;
var
  seed, pass: integer;

function RandomText: string;
var
  i: integer;
begin
  Result := '';
  for i := 1 to Size do
  begin
    seed := (seed * 75 + 74) mod 65537;
    Result := Result + chr(ord('a') + seed mod 4)
  end
end;

function EditDistance(const source, target: string): integer;
var
  rows: array[0..1, 0..Size] of integer;
  i, j, here, above, best: integer;
begin
  for j := 0 to length(target) do rows[0, j] := j;
  for i := 1 to length(source) do
  begin
    here := i mod 2;
    above := 1 - here;
    rows[here, 0] := i;
    for j := 1 to length(target) do
    begin
      best := rows[above, j - 1];
      if source[i] <> target[j] then best := best + 1;
      if rows[above, j] + 1 < best then best := rows[above, j] + 1;
      if rows[here, j - 1] + 1 < best then best := rows[here, j - 1] + 1;
      rows[here, j] := best
    end
  end;
  EditDistance := rows[length(source) mod 2, length(target)]
end;

var
  first, second: string;
begin
  seed := 1;
  for pass := 1 to 5 do
  begin
    first := RandomText;
    second := RandomText;
    writeln(EditDistance(first, second))
  end
end.
