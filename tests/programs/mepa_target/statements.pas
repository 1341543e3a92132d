// targets: pasvm mepa
const start: integer = 2;
var i, sum: integer;

function firstOver(limit: integer): integer;
var k: integer;
begin
  for k := 1 to 100 do
    if sqr(k) > limit then exit(k);
  result := 0
end;

begin
  sum := start;
  for i := 10 downto 1 do
  begin
    if odd(i) then continue;
    if i < 4 then break;
    inc(sum, i)
  end;
  writeln(sum);           // expect: 30
  for i := 1 to 0 do writeln(0);
  repeat dec(sum, 7) until sum < 0;
  writeln(sum);           // expect: -5
  case abs(sum) of
    1, 2: writeln(1);
    3, 4..6: writeln(2)   // expect: 2
  else writeln(3)
  end;
  firstOver(1);
  writeln(firstOver(50)); // expect: 8
  halt;
  writeln(0)
end.
