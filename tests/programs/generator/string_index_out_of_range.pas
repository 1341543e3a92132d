var word: string;
begin
  word := 'abc';
  writeln(word[4]) // runtime error: index-out-of-range index 4 is outside 1..3 of `word`
end.
