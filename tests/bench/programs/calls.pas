{ Recursive calls: Fibonacci numbers and Takeuchi's function. }
program Calls;

function Fib(n: integer): integer;
begin
  if n < 2 then Fib := n else Fib := Fib(n - 1) + Fib(n - 2)
end;

function Tak(x, y, z: integer): integer;
begin
  if y < x then Tak := Tak(Tak(x - 1, y, z), Tak(y - 1, z, x), Tak(z - 1, x, y)) else Tak := z
end;

begin
  writeln(Fib(39));
  writeln(Tak(32, 22, 12))
end.
