// targets: pasvm ewvm
type operation = function(a, b: integer): integer;
function add(a, b: integer): integer; begin add := a + b end;
function times(a, b: integer): integer; begin times := a * b end;
const table: array[0..1] of operation = (@add, @times);
var f: operation; i: integer;

function fold(f: operation; n: integer): integer;
begin
  if n = 1 then fold := 1 else fold := f(fold(f, n - 1), n)
end;

begin
  writeln(f = nil);
  f := @add;
  writeln(f(2, 3), ' ', add(4, 5));
  for i := 0 to 1 do writeln(fold(table[i], 5))
end.

// expect: TRUE
// expect: 5 9
// expect: 15
// expect: 120
