// input: 1 2   
// input:  3
// input:
var n: integer;
begin
  while not seekeof do
  begin
    while not seekeoln do begin read(n); write(n, ';') end;
    writeln
  end
end.

// expect: 1;2;
// expect: 3;
