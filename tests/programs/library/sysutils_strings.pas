uses sysutils;
var n: integer; x: real;
begin
  writeln('[', trim('  a b  '), '][', trimleft('  a '), '][', trimright('  a '), '][', trim('   '), ']');
  writeln(uppercase('abc'), ' ', comparestr('a', 'd'), ' ', comparetext('ABC', 'abc'), ' ', sametext('a', 'A'));
  writeln(leftstr('abcdef', 2), rightstr('abcdef', 2), rightstr('ab', 5), quotedstr('it''s'));
  writeln(stringreplace('a-b-c', '-', '+', []), ' ', stringreplace('aAa', 'a', 'xa', [rfReplaceAll, rfIgnoreCase]));
  writeln(inttostr(-5) + '!', ' ', strtoint('42') + 1, ' ', strtointdef('x', -1), ' ', strtoint64('12345678901'));
  writeln(trystrtoint('7', n), n, trystrtoint('7up', n), ' ', inttohex(255, 4), ' ', inttohex(0, 1), ' ', inttohex(-1, 2));
  x := strtofloat('2.5');
  writeln(x:0:2, ' ', strtofloatdef('?', 1):0:1, ' ', booltostr(true), booltostr(false, true), strtobool('TRUE'))
end.

// expect: [a b][a ][  a][]
// expect: ABC -3 0 TRUE
// expect: abefab'it''s'
// expect: a+b-c xaxaxa
// expect: -5! 43 -1 12345678901
// expect: TRUE7FALSE 00FF 0 FFFFFFFF
// expect: 2.50 1.0 -1FalseTRUE
