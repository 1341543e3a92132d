// input: the cat and The dog
// input:   and   the bird.
uses sysutils;
type Entry = record word: string; count: integer end;
var entries: array of Entry; line, current: string; c: char; e: Entry;

procedure Count(const word: string);
var i: integer;
begin
  for i := low(entries) to high(entries) do
    if entries[i].word = word then begin inc(entries[i].count); exit end;
  setlength(entries, length(entries) + 1);
  entries[high(entries)].word := word;
  entries[high(entries)].count := 1
end;

begin
  while not eof(input) do
  begin
    readln(input, line); current := '';
    for c in lowercase(line) + ' ' do
      if c in ['a'..'z'] then current += c
      else if current <> '' then begin Count(current); current := '' end
  end;
  for e in entries do writeln(format('%-6s%s', [e.word, stringofchar('#', e.count)]))
end.

// expect: the   ###
// expect: cat   #
// expect: and   ##
// expect: dog   #
// expect: bird  #
