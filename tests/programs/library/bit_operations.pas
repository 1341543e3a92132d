// targets: pasvm ewvm
procedure Show(a, b: int64);
begin writeln(a and b, ' ', a or b, ' ', a xor b, ' ', not a) end;
var n: integer; wide: int64; w: word;
begin
  Show(12, 10); Show(-12, 10); Show(-12, -10); Show(0, -1); Show(1099511627779, 1099511627781);
  n := -16; wide := 3; w := $1234;
  writeln(n shl 2, ' ', wide shl 40, ' ', w shr 4, ' ', hi(w), ' ', lo(w), ' ', int64(n) shr 60)
end.

// expect: 8 14 6 -13
// expect: 0 -2 -2 11
// expect: -12 -10 2 11
// expect: 0 -1 -1 -1
// expect: 1099511627777 1099511627783 6 -1099511627780
// expect: -64 3298534883328 291 18 52 15
