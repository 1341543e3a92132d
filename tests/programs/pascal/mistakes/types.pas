var i: integer; b: byte; c: char; s: string; r: real; row: array[1..3] of integer;
begin
  i := r; // error: real-to-integer
  b := 256; // error: constant-out-of-range 0..255
  c := 'ab'; // error: type-mismatch exactly one character
  s := 'n = ' + i; // error: operand-types inttostr
  i := r mod 2; // error: operand-types for integers
  i := i div 0; // error: division-by-zero
  if 1 < i < 9 then; // error: operand-types (a < b) and (b < c)
  if i = 1 or i = 2 then; // error: missing-parentheses
  i := row(1); // error: not-a-routine square brackets
  i := row['a']; // error: type-mismatch
  writeln(row); // error: not-writable
  writeln(i:5:2) // error: decimals-need-real
end.
