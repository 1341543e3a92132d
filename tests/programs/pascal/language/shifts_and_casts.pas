var i: integer; c: cardinal; b: byte;
begin
  i := -1; c := 4000000000; b := 1;
  writeln(i shr 1, ' ', i shl 31, ' ', 1 shl 32, ' ', c xor (c shl 13), ' ', not b, ' ', not i);
  writeln(byte(300), ' ', shortint(200), ' ', integer('a'), ' ', char(66), ' ', boolean(b));
  {$R-}
  b := 255; inc(b);
  writeln(b)
end.
// expect: 2147483647 -2147483648 4294967296 2339055616 254 0
// expect: 44 -56 97 B TRUE
// expect: 0
