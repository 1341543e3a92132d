// options: --dialect iso
// input: 7
program echo(prd, prr);
var n: integer;
begin
  read(prd, n);
  writeln(prr, n:1) // expect: 7
end.
