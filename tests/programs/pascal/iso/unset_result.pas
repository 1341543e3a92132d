// options: --dialect iso
program unset(output);

function half(n: integer): integer;  // runtime error: result-unset `half`
  procedure answer;
  begin half := n div 2 end;
begin
  if not odd(n) then answer
end;

begin
  writeln(half(8):1);  // expect: 4
  writeln(half(7):1)
end.
