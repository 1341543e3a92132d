var s: string[9];
begin
  s := 'pascal';
  s[0] := chr(ord(s[0]) - 3);
  writeln(s) // expect: pas
end.
