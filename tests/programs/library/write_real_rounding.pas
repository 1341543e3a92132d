// targets: pasvm ewvm
procedure Show(x: real; decimals: integer);
begin writeln(x:8:decimals) end;
begin
  Show(-0.00004, 3); Show(2.5, 0); Show(0.5, 0); Show(0.125, 2); Show(999.9996, 3);
  { These lie just under a half, and are rounded up all the same. }
  Show(2.675, 2); Show(1.005, 2); Show(0.15, 1);
  Show(1.2499, 1); Show(0.0499, 1); Show(0.001, 12); Show(123456789012.5, 0); Show(1e15, 1)
end.

// expect:   -0.000
// expect:        3
// expect:        1
// expect:     0.13
// expect: 1000.000
// expect:     2.68
// expect:     1.01
// expect:      0.2
// expect:      1.2
// expect:      0.0
// expect: 0.001000000000
// expect: 123456789013
// expect: 1000000000000000.0
