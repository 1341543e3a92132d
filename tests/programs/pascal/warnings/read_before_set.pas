var i, sum, count, previous, shared, given: integer;
procedure prepare(var n: integer); begin shared := 1; n := 1 end;
begin
  prepare(given);
  for i := shared to given do
  begin
    sum := sum + i; // warning: read-before-set `sum`
    if odd(i) then inc(count); // warning: read-before-set `count`
    if i > 1 then writeln(previous);
    previous := i
  end
end.
