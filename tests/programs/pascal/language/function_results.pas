type Pair = record a, b: integer end;
var depth: integer;
function countdown: integer;
begin
  dec(depth);
  if depth = 0 then countdown := 0 else countdown := countdown() + 1
end;
function sum(n: integer): integer;
begin
  sum := 0;
  while n > 0 do begin sum := sum + n; dec(n) end
end;
function both: Pair;
  procedure fill; begin both.a := 1; Result.b := 2 end;
begin fill end;
function early(n: integer): integer;
begin
  if n > 0 then exit(n);
  early := -1
end;
begin
  depth := 3;
  writeln(countdown, ' ', sum(4), ' ', both.a, both().b, ' ', early(5), early(0));
  with both do writeln(b);
  sum(1)
end.
// expect: 2 10 12 5-1
// expect: 2
