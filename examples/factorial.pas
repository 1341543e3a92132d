{ Recursion: each call has a frame of its own. }
program Factorials;
var
  table: array[1..5] of integer;
  i: integer;

function factorial(n: integer): integer;
begin
  if n <= 1 then
    factorial := 1
  else
    factorial := n * factorial(n - 1)
end;

begin
  for i := 1 to 5 do
  begin
    table[i] := factorial(i);
    writeln(i, '! = ', table[i])
  end
end.
