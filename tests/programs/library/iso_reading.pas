// options: --dialect iso
// input: 12,-3.5e1x
program reading(input, output);
var n: integer; x: real; comma, letter, lineEnd: char;
begin
  read(n, comma, x, letter, lineEnd);
  writeln(n:1, comma, x:1:1, letter, lineEnd, eof); // expect: 12,-35.0x  true
  read(letter) // runtime error: input-ended
end.
