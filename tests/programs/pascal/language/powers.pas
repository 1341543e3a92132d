uses math;
begin
  writeln(2 ** 10, ' ', -2 ** 2, ' ', 2.0 ** 0.5:0:3)
end.
// expect: 1024 -4 1.414
