// targets: pasvm ewvm
var left: integer = 3;
function Factorial(n: integer): int64;
begin
  if n = 0 then Factorial := 1 else begin Factorial := Factorial(n - 1); Factorial := Factorial * n end
end;
function CountDown: integer;
begin
  dec(left);
  if left = 0 then CountDown := 0 else CountDown := CountDown() + 1
end;
function Binary(n: cardinal): string;
begin
  if n < 2 then Binary := chr(48 + n) else Binary := Binary(n shr 1) + chr(48 + n and 1)
end;
begin
  writeln(Factorial(18), ' ', CountDown, ' ', Binary($A5))
end.

// expect: 6402373705728000 2 10100101
