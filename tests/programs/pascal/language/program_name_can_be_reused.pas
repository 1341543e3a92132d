program total;
var total: integer;
function twice(n: integer): integer;
var result: integer;
begin result := 2 * n; twice := result end;
begin
  total := twice(21); { the { sign does not nest here }
  writeln(total) // expect: 42
end.
