uses sysutils;
var x: real; name: string;
begin
  x := -1234567.891; name := 'Ana';
  writeln(format('[%d][%5d][%-5d][%.3d][%x][%.4X][100%%]', [1, 2, 3, -4, 255, 255]));
  writeln(format('[%s][%6s][%-6s][%.2s][%s]', [name, name, name, name, 'c']));
  writeln(format('[%*d][%0:d][%2:s]', [4, 7, name]));
  writeln(format('%f %.0f %14.3f %-14.1f| %e %.3e %.3g %n', [x, x, x, x, x, x, x, x]));
  x := -0.001;
  writeln(format('%.2f %s', [x, format('%d', [5])]), format('plain', []))
end.

// expect: [1][    2][3    ][-004][FF][00FF][100%]
// expect: [Ana][   Ana][Ana   ][An][c]
// expect: [   7][4][Ana]
// expect: -1234567.89 -1234568   -1234567.891 -1234567.9    | -1.2345678910000001E+006 -1.23E+006 -1.23E6 -1,234,567.89
// expect: 0.00 5plain
