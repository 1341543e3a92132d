var isPrime: array[2..50] of boolean; row: array[1..5] of char; i, j: word;
begin
  fillchar(isPrime, sizeof(isPrime), true);
  fillchar(row, sizeof(row), '-');
  for i := 2 to trunc(sqrt(high(isPrime))) do
  begin
    if not isPrime[i] then continue;
    j := i * i;
    while j <= high(isPrime) do begin isPrime[j] := false; j += i end
  end;
  for i := low(isPrime) to high(isPrime) do if isPrime[i] then write(i:3);
  writeln(' ', row)
end.

// expect:   2  3  5  7 11 13 17 19 23 29 31 37 41 43 47 -----
