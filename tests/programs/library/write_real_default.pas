// targets: pasvm ewvm
procedure Show(x: real);
begin writeln(x) end;
begin
  Show(0); Show(1); Show(-3.7); Show(8.2); Show(1 / 3); Show(100); Show(99999.99999);
  Show(1e17); Show(6.02214076e23); Show(1.6e-19)
end.

// expect:  0.0000000000000000E+000
// expect:  1.0000000000000000E+000
// expect: -3.7000000000000002E+000
// expect:  8.1999999999999993E+000
// expect:  3.3333333333333331E-001
// expect:  1.0000000000000000E+002
// expect:  9.9999999989999997E+004
// expect:  1.0000000000000000E+017
// expect:  6.0221407599999999E+023
// expect:  1.5999999999999999E-019
