{ Short strings: building, slicing, comparing and sorting words held in a dynamic array of records. }
program Words;
type
  Entry = record
    text: string;
    count: integer
  end;
var
  entries: array of Entry;
  seed: int64;
  i, most: integer;

function RandomWord: string;
var
  i: integer;
begin
  Result := '';
  for i := 1 to 6 do
  begin
    seed := seed * 48271 mod 2147483647;
    Result := Result + chr(ord('a') + seed mod 7)
  end;
  Result := copy(Result, 2, 4)
end;

procedure Count(const text: string);
var
  low, high, middle, i: integer;
begin
  low := 0;
  high := length(entries);
  while low < high do
  begin
    middle := (low + high) div 2;
    if entries[middle].text < text then low := middle + 1 else high := middle
  end;
  if (low = length(entries)) or (entries[low].text <> text) then
  begin
    setlength(entries, length(entries) + 1);
    for i := length(entries) - 1 downto low + 1 do entries[i] := entries[i - 1];
    entries[low].text := text;
    entries[low].count := 0
  end;
  entries[low].count := entries[low].count + 1
end;

begin
  seed := 11;
  for i := 1 to 1200000 do Count(RandomWord);
  most := 0;
  for i := 1 to length(entries) - 1 do
    if entries[i].count > entries[most].count then most := i;
  writeln(length(entries), ' ', entries[most].text, ' ', entries[most].count)
end.
