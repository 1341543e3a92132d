// targets: pasvm ewvm
var a: array[1..4] of integer = (1, 2, 3, 4); b: array[1..4] of integer; s: string;
begin
  move(a, b, sizeof(a));
  move(a[1], a[2], 3 * sizeof(integer));
  writeln(a[1], a[2], a[3], a[4]);  // expect: 1123
  move(b[2], b[1], 3 * sizeof(integer));
  writeln(b[1], b[2], b[3], b[4]);  // expect: 2344
  s := 'hello';
  move(s[1], s[2], 3);
  writeln(s)                        // expect: hhelo
end.
