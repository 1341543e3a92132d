// targets: pasvm ewvm
var base, exponent: integer; power: real;
begin
  for base in [2, 10] do
  begin
    for exponent := 2 to 5 do begin power := exp(exponent * ln(base)); write(trunc(power):7) end;
    writeln
  end
end.

// expect:       4      8     16     32
// expect:     100   1000  10000 100000
