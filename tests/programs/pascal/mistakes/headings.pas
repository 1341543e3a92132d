procedure a(x: integer, y: real); // error: unexpected-token separated by `;`
begin writeln(x) end;
procedure b(row: array[1..3] of integer); // error: unexpected-token `type` section
begin writeln(row[1]) end;
procedure c: integer; // error: unexpected-token only a `function`
begin writeln(1) end;
var table: array[10] of integer; // error: unexpected-token both bounds
begin
end.
