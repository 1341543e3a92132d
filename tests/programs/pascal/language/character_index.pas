var count: array['a'..'z'] of integer; c: char;
begin
  read(c);       // input: A
  inc(count[c])  // runtime error: character-index index 'A' is outside 'a'..'z' of `count`
end.
