{ The sieve of Eratosthenes, over an array that is larger than the inner caches. }
program Sieve;
const
  Last = 5000000;
var
  composite: array[2..Last] of boolean;
  pass, i, multiple, primes: integer;
begin
  for pass := 1 to 26 do
  begin
    for i := 2 to Last do composite[i] := false;
    primes := 0;
    for i := 2 to Last do
      if not composite[i] then
      begin
        primes := primes + 1;
        multiple := i + i;
        while multiple <= Last do
        begin
          composite[multiple] := true;
          multiple := multiple + i
        end
      end
  end;
  writeln(primes)
end.
