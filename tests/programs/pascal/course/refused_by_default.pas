var n: integer; flag: boolean;
begin
  n := 1;
  flag := n; // error: type-mismatch --dialect course
  flag := n > 0 and n < 10; // error: missing-parentheses --dialect course
  writeln("text"); // error: double-quoted-string --dialect course
  # comment
  n := 2 // error line 7: not-in-dialect --dialect course
end.
