// targets: pasvm ewvm
procedure outer(n: integer);
var seen: array[1..2] of integer; total: integer;
  procedure add(var target: integer; amount: integer);
  begin target := target + amount end;
  procedure middle(m: integer);
    function inner(k: integer): integer;
    begin
      add(total, k * m);
      seen[2] := n;
      if k > 0 then inner := inner(k - 1) + 1 else inner := 0
    end;
  begin
    seen[1] := inner(2);
    if m > 1 then middle(m - 1) else if n > 1 then outer(n - 1)
  end;
begin
  total := 0;
  middle(n);
  writeln(n, ' ', total, ' ', seen[1], ' ', seen[2])
end;

begin outer(3) end.

// expect: 1 3 2 1
// expect: 2 9 2 2
// expect: 3 18 2 3
