const Rate = 0.1; Half = 0.5;
var s: single; d: double; e: extended; n: integer;
begin
  s := 0.1; d := 0.1; e := 0.1; n := 16;
  writeln(s); writeln(d); writeln(e);
  writeln(Rate); writeln(Half); writeln(3.14); writeln(pi);
  writeln(n / 5); writeln(n * 1.5); writeln(d * 2); writeln(sqrt(n)); writeln(sqrt(d)); writeln(abs(d));
  writeln(int(d + 3)); writeln(s:12, e:14, s:0:9, ' ', pi:0:4)
end.

// expect:  1.000000015E-01
// expect:  1.0000000000000001E-001
// expect:  1.00000000000000000001E-0001
// expect:  1.00000000000000000001E-0001
// expect:  5.000000000E-01
// expect:  3.14000000000000000010E+0000
// expect:  3.14159265358979323851E+0000
// expect:  3.2000000000000002E+000
// expect:  2.400000000E+01
// expect:  2.0000000000000001E-001
// expect:  4.00000000000000000000E+0000
// expect:  3.1622776601683794E-001
// expect:  1.0000000000000001E-001
// expect:  3.00000000000000000000E+0000
// expect:  1.00000E-01 1.00000E-00010.100000002 3.1416
