// targets: pasvm ewvm
label again;
var g, n, i: integer; p: ^integer;

function bump: integer;
begin g := g + 1; bump := 0 end;

procedure viaLink;
var x: integer;
  procedure change; begin x := 2 end;
begin x := 1; change; write(x) end;

procedure viaAlias(var x: integer);
begin g := 1; x := 5; write(g) end;

begin
  g := 1; bump; write(g);
  viaLink; viaAlias(g);
  n := 1; p := @n; n := 2; p^ := 3; write(n);
  i := 0;
again:
  write(i); i := i + 1;
  if i < 2 then goto again;
  i := 0;
  repeat write(i); i := i + 1 until i = 2;
  i := 1;
  if bump = 0 then i := 2;
  case g of 6: i := 7; 9: i := 8 end;
  writeln(i)
end.

// expect: 225301017
