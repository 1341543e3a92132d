// targets: pasvm ewvm
var i, n, turns: integer; b: byte; c: char;

procedure skipsAhead;
begin i := i + 2 end;

begin
  turns := 0;
  for b := 250 to 255 do inc(turns);
  writeln(turns, ' ', b);
  n := 3;
  for i := 1 to n do begin n := n + 1; write(i) end;
  writeln(' ', i);
  i := 42;
  for i := n to 0 do write('never');
  writeln(i);
  i := 2;
  for i := i + 1 to i + 3 do write(i);
  for c := 'e' downto 'a' do
  begin
    if c = 'd' then continue;
    if c = 'b' then break;
    write(c)
  end;
  writeln(c);
  for i := 1 to 9 do begin write(i); skipsAhead end;
  writeln
end.

// expect: 6 255
// expect: 123 3
// expect: 42
// expect: 345ecb
// expect: 147
