uses sysutils;
var wide: int64; e: extended;
begin
  writeln(extractfilename('a/b.c/notes.old.txt'), ' ', extractfileext('notes.old.txt'), ' ', changefileext('a.b/c', '.o'));
  writeln(lastdelimiter(',;', 'a,b;c'), ansipos('b', 'abc'), charinset('q', ['a'..'z']), samestr('a', 'A'), ansisametext('a', 'A'));
  writeln(trystrtoint64('12345678901', wide), wide, ' ', strtoint64def('x', 4), trystrtofloat('1.5', e), e:4:1, ' ', swap(word($1234)))
end.

// expect: notes.old.txt .txt a.b/c.o
// expect: 42TRUEFALSETRUE
// expect: TRUE12345678901 4TRUE 1.5 13330
