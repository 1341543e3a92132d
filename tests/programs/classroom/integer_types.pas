var b: byte; s: shortint; m: smallint; w: word; l: longint; c: cardinal; g: int64;
begin
  writeln(high(b), ' ', low(s), ' ', high(m), ' ', high(w), ' ', maxint, ' ', high(c), ' ', maxlongint);
  writeln(sizeof(b), sizeof(s), sizeof(m), sizeof(w), sizeof(l), sizeof(c), sizeof(g), sizeof(real), sizeof(char));
  b := 200; c := 4000000000; l := -7;
  g := int64(c) * 1000 + b * b;
  writeln(g, ' ', byte(300), ' ', shortint(b), ' ', l div 2, ' ', l mod 3, ' ', l shr 28, ' ', not b, ' ', b xor $0F, ' ', 1 shl 31)
end.

// expect: 255 -128 32767 65535 2147483647 4294967295 2147483647
// expect: 112244881
// expect: 4000000040000 44 -56 -3 -1 15 55 199 2147483648
