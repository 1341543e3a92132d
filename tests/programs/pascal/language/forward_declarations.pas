function isOdd(n: integer): boolean; forward;
function isEven(n: integer): boolean;
begin isEven := (n = 0) or isOdd(n - 1) end;
function isOdd(n: integer): boolean;
begin isOdd := (n <> 0) and isEven(n - 1) end;
begin
  writeln(isEven(10), isOdd(10))
end.
// expect: TRUEFALSE
