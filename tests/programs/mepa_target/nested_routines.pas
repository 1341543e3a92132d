// targets: pasvm mepa
// input: 3
program nested;
var total, n: integer;

procedure accumulate(var sum: integer; depth: integer);
var mine: integer;
  procedure add(var target: integer);
  begin
    target := target + mine;
    if depth > 1 then accumulate(sum, depth - 1);
    target := target + mine
  end;
begin
  mine := depth * 10;
  add(sum)
end;

begin
  readln(n);
  accumulate(total, n);
  writeln(total) // expect: 120
end.
