// options: --dialect iso
program extensions(output);
var i: integer;
const two = 1 + 1; // error: not-in-dialect out of the order
var b: byte; // error: not-in-dialect out of the order
begin
  i += 1; // error: not-in-dialect `+=`
  i := 2 * -3; // error: not-in-dialect a sign after an operator
  i := integer('a'); // error: not-in-dialect type casts
  inc(i); // error: not-in-dialect further types and routines
  case i of 1..2: end; // error: not-in-dialect ranges
  writeln('a' + 'b') // error: not-in-dialect strings
end.
