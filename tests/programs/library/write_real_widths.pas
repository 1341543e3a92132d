// targets: pasvm ewvm
var x: real; w: integer;
begin
  x := -12345.6789;
  for w := 0 to 8 do writeln('[', x:3 * w, ']');
  x := 9.9999;
  writeln(x:10)
end.

// expect: [-1.2E+004]
// expect: [-1.2E+004]
// expect: [-1.2E+004]
// expect: [-1.2E+004]
// expect: [-1.2346E+004]
// expect: [-1.2345679E+004]
// expect: [-1.2345678900E+004]
// expect: [-1.2345678900000E+004]
// expect: [-1.2345678900000001E+004]
// expect:  1.00E+001
