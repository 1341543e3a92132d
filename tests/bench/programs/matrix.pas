{ The product of two real matrices, passed by reference. }
program Matrix;
const
  Size = 300;
type
  Grid = array[1..Size, 1..Size] of real;
var
  a, b, c: Grid;
  i, j, pass: integer;
  trace: real;

procedure Multiply(var left, right, product: Grid);
var
  i, j, k: integer;
  sum: real;
begin
  for i := 1 to Size do
    for j := 1 to Size do
    begin
      sum := 0;
      for k := 1 to Size do sum := sum + left[i, k] * right[k, j];
      product[i, j] := sum
    end
end;

begin
  for i := 1 to Size do
    for j := 1 to Size do
    begin
      a[i, j] := (i * j mod 17) / 4;
      b[i, j] := ((i + 2 * j) mod 13) / 8
    end;
  trace := 0;
  for pass := 1 to 8 do
  begin
    Multiply(a, b, c);
    for i := 1 to Size do trace := trace + c[i, i];
    a[pass, pass] := pass
  end;
  writeln(trace:0:5)
end.
