// targets: pasvm ewvm
procedure AsInteger(s: string);
var n, code: integer;
begin val(s, n, code); writeln(s, ': ', n, ' ', code) end;
procedure AsReal(s: string);
var x: real; code: word;
begin val(s, x, code); writeln(s, ': ', x:0:3, ' ', code) end;
var s: string; x: real;
begin
  AsInteger(' 12'); AsInteger('-$ff'); AsInteger('12 '); AsInteger('1.5'); AsInteger('');
  AsReal('-1.5e2'); AsReal('1,5'); AsReal('1e');
  x := 2 / 3;
  str(42:5, s); write(s);
  str(x:7:3, s); writeln(s)
end.

// expect:  12: 12 0
// expect: -$ff: -255 0
// expect: 12 : 0 3
// expect: 1.5: 0 2
// expect: : 0 1
// expect: -1.5e2: -150.000 0
// expect: 1,5: 0.000 2
// expect: 1e: 0.000 3
// expect:    42  0.667
