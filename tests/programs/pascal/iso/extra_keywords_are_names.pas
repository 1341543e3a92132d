// options: --dialect iso
program names(output);
type string = packed array[1..2] of char;
var unit: @string;
begin
  new(unit);
  unit@ := 'ok'; { either closer ends a comment *)
  writeln(unit^) // expect: ok
end.
