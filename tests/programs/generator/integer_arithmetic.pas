// targets: pasvm ewvm
var a, b: integer; big: int64;
begin
  a := -7; b := 2;
  writeln(a div b, ' ', a mod b, ' ', abs(a), ' ', sqr(a), ' ', -a);
  big := 9007199254740991;
  writeln(big div b, ' ', -big div 1000, ' ', big mod 1000);
  writeln(a and 255, ' ', a or b, ' ', a xor 5, ' ', not a, ' ', b shl 20, ' ', big shr 40);
  a := 200; b := -129;
  writeln(shortint(a), ' ', byte(b), ' ', shortint(b), ' ', word(b), ' ', longint(big))
end.

// expect: -3 -1 7 49 7
// expect: 4503599627370495 -9007199254740 991
// expect: 249 -5 -4 6 2097152 8191
// expect: -56 127 127 65407 -1
