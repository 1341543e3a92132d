// targets: pasvm ewvm
var s: string;
begin
  writeln('a "quoted" \n word // and no comment');
  s := 'back\n' + 'slash\';
  writeln(s, length(s));
  s := 'say "hi"';
  writeln(s, ord(s[5]), s[8] = '"');
  s := 'two'#10'lines';
  writeln(s, length(s));
  writeln('0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789!');
  writeln(1.5e30 > 1.4e30, 2.5e-12 * 4e12:0:1)
end.

// expect exactly: "a \"quoted\" \\n word // and no comment\n"
// expect: back\nslash\12
// expect: say "hi"34TRUE
// expect: two
// expect: lines9
// expect: 0123456789012345678901234567890123456789012345678901234567890123456789012345678901234567890123456789!
// expect: TRUE10.0
