// targets: pasvm ewvm
var s, t, u: string; i: integer;
begin
  s := '';
  for i := 1 to 3 do s := s + 'a';
  s[1] := 'b';
  t := s + 'x';
  t[2] := 't';
  u := copy(s, 1, 3);
  s[3] := 's';
  writeln(s, ' ', t, ' ', u) // expect: bas btax baa
end.
