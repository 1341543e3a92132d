// targets: pasvm ewvm
uses math;
var q, r: integer;
begin
  writeln(min(3, -2), ' ', max(3, -2), ' ', max(2.5, 1):0:1, ' ', sign(-7), ' ', ensurerange(12, 1, 10), ' ', inrange(5, 1, 10));
  writeln(floor(-2.5), ' ', ceil(-2.5), ' ', floor(3.0), ' ', ceil(0.0000001), ' ', trunc(-0.0000001), ' ', trunc(-7.9));
  writeln(round(2.5), ' ', round(3.5), ' ', round(-2.5), ' ', round(-0.4), ' ', round(1e15 + 0.75));
  writeln(int(-3.75):0:1, ' ', frac(-3.75):0:2, ' ', roundto(1250, 2):0:0, ' ', roundto(1.2345, -2):0:3);
  divmod(17, 5, q, r);
  writeln(q, ' ', r, ' ', ifthen(q > r, 1, 2), ' ', 2 ** 10, ' ', power(2, -2):0:2, ' ', intpower(1.5, 2):0:2)
end.

// expect: -2 3 2.5 -1 10 TRUE
// expect: -3 -2 3 1 0 -7
// expect: 2 4 -2 0 1000000000000001
// expect: -3.0 -0.75 1200 1.230
// expect: 3 2 1 1024 0.25 2.25
