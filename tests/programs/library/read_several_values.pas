// targets: pasvm ewvm
// input:   12 -7
// input:
// input: +5 2.5e2 .5 ignored
// input: 42 and the rest
// input: xy
var a, b, c: integer; x, y: real; rest: string; p, q: char;
begin
  read(a, b);
  readln(c, x, y);
  writeln(a, ' ', b, ' ', c, ' ', x:0:1, ' ', y:0:2);
  readln(a, rest);
  writeln(a, '[', rest, ']');
  read(p, q);
  writeln(q, p, eoln)
end.

// expect: 12 -7 5 250.0 0.50
// expect: 42[ and the rest]
// expect: yxTRUE
