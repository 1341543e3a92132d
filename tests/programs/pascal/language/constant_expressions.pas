const
  size = 2 * 3 + ord('a') - length('abc');
  greeting = 'hello' + ', ' + 'world';
  vowels = ['a', 'e'] + ['i'..'i'];
  tau = 2 * pi;
  isLarge = size > 99;
  letter = succ(chr(65));
  bits = (1 shl 4) or $0F;
var row: array[1..trunc(sqrt(size))] of byte;
begin
  writeln(size, ' ', greeting, ' ', 'i' in vowels, ' ', tau:0:3);
  writeln(isLarge, ' ', letter, ' ', bits, ' ', high(row))
end.
// expect: 100 hello, world TRUE 6.283
// expect: TRUE B 31 10
