// targets: mepa
var
  n: integer;
  x: real;                          // error: not-on-mepa real
  marks: array[1..3] of integer;    // error: not-on-mepa arrays
begin
  n := 1;
  x := 1;
  marks[n] := 2;
  writeln('n is ', n);              // error: not-on-mepa strings
  writeln(n:4);                     // error: not-on-mepa widths
  n := n shl 2;                     // error: not-on-mepa bits
  n := random(6);                   // error: not-on-mepa `Random`
  if eof then n := trunc(n / 2)     // error: not-on-mepa
end.
