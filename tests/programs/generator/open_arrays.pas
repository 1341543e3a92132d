// targets: pasvm ewvm
type pair = record key: string; count: integer end;
var fixed: array[5..7] of integer; pairs: array of pair;

function total(a: array of integer): integer;
  function from(i: integer): integer;
  begin
    if i > high(a) then from := 0 else from := a[i] + from(i + 1)
  end;
begin
  a[0] := a[0] + 100;
  total := from(0)
end;

procedure clear(var a: array of integer);
var i: integer;
begin
  writeln(total(a));
  for i := 0 to high(a) do a[i] := -i
end;

procedure list(const a: array of pair);
var i: integer;
begin
  for i := high(a) downto 0 do writeln('<', a[i].key, '>', a[i].count)
end;

begin
  fixed[5] := 1; fixed[6] := 2; fixed[7] := 3;
  writeln(total(fixed), ' ', fixed[5], ' ', total([4, fixed[7]]));
  clear(fixed); writeln(fixed[7]);
  setlength(pairs, 2); pairs[0].key := 'k'; pairs[0].count := 3;
  list(pairs)
end.

// expect: 106 1 107
// expect: 106
// expect: -2
// expect: <>0
// expect: <k>3
