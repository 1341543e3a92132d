// targets: pasvm ewvm
type month = (jan = 1, feb, mar); coin = (nickel = 5, dime = 10);
var m: month; c: coin;
begin
  for m := low(month) to high(month) do write(m, ord(m));
  writeln;                            // expect: jan1feb2mar3
  c := dime;
  writeln(c, ord(c), ' ', month(2))   // expect: dime10 feb
end.
