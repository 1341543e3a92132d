// options: --dialect course
# A comment, as the Minho compilers have them.
var n: integer; flag: boolean;
begin
  n := 5; #1 is a comment too
  if n > 0 and n < 10 or n = 99 then writeln("in range"); // expect: in range
  if not n < 3 then writeln('a'#66); // expect: aB
  flag := n;
  writeln(flag, ' ', n / 2) // expect: true 2.5
end.
