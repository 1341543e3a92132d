type Counter = ^integer;
var n: integer = 5; p: Counter; s: string; short: string[4];
begin
  p := @n; p^ := p^ * 2; inc(p^);
  s := 'abcdefg'; short := s; insert('XY', short, 2);
  setlength(s, 3);
  writeln(n, ' ', short, ' ', s, ' ', length(short), ' ', succ('a'), pred(10), ' ', odd(n))
end.

// expect: 11 aXYb abc 4 b9 TRUE
