// targets: pasvm mepa
uses math;
var a, b: integer;
begin
  a := -7;
  b := 2;
  writeln(a div b);     // expect: -3
  writeln(a mod b);     // expect: -1
  writeln(-a mod -b);   // expect: 1
  writeln(max(a, b));   // expect: 2
  b := 0;
  if (b <> 0) and (a div b > 0) then writeln(0);
  if (b = 0) or (a div b > 0) then writeln(1) // expect: 1
end.
