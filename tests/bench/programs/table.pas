{ Formatted input and output: reads lines of an integer and a real, and writes a table. }
program Table;
var
  line, quantity: integer;
  price, total: real;
begin
  line := 0;
  total := 0;
  while not eof do
  begin
    readln(quantity, price);
    line := line + 1;
    total := total + quantity * price;
    writeln(line:8, ' | ', quantity:6, ' x ', price:10:2, ' = ', quantity * price:14:2, odd(quantity):6)
  end;
  writeln('total ', total:0:2)
end.
