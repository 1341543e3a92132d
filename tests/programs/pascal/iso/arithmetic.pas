// options: --dialect iso
program arithmetic(output);
begin
  writeln((-10) mod 3:1, ' ', -10 mod 3:1, ' ', round(2.5):1) // expect: 2 -1 3
end.
