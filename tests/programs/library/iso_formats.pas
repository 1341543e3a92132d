// options: --dialect iso
// targets: pasvm ewvm
program formats(output);
begin
  writeln(42, true, 'abcdef':3, false:2, 'x':2); // expect:          42 trueabcfa x
  writeln(1.5, -1.5:1, 1234.5678:12); // expect:  1.500000000000000e+00-1.5e+00 1.23457e+03
  writeln(-0.00004:8:3, 0.5:1:1, round(2.5):2, round(-2.5):3); // expect:    0.0000.5 3 -3
  writeln(1:round(0.1)) // runtime error: field-width
end.
