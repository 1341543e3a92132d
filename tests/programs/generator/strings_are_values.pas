// targets: pasvm ewvm
var s, t: string; short: string[3]; words: array[1..20] of string; i: integer;

procedure swap(var a, b: char);
var c: char;
begin c := a; a := b; b := c end;

procedure changesTheOriginal(copy: string);
begin s[1] := '#'; writeln(copy) end;

function same(const x: string): string;
begin same := x end;

begin
  s := 'abc'; s := s + 'def';
  t := s; t[1] := 'A'; writeln(s, t);
  swap(s[1], s[6]); writeln(s);
  changesTheOriginal(s);
  t := same(s); s[2] := '2'; writeln(s, t);
  for i := 1 to 2 do begin words[i] := 'xy'; words[i][i] := '*' end;
  writeln(words[1], words[2], '<', words[3], '>');
  short := s; writeln(short, length(short));
  writeln(s < t, s = t, s <> '', 'b' + s > 'a')
end.

// expect: abcdefAbcdef
// expect: fbcdea
// expect: fbcdea
// expect: #2cdea#bcdea
// expect: *yx*<>
// expect: #2c3
// expect: TRUEFALSETRUETRUE
