// options: --locale pt
var x: real;
begin
  x := 0;
  writeln(ln(x)) // runtime error: bad-logarithm só um número positivo
end.
