// targets: pasvm ewvm
var i: integer;
begin
  for i := -4 to 22 do
    case i of
      -3, 5, 6: write('a');
      0..2: write('b');
      3: write('c');
      8..9, 20: write('d');
      10: ;
      11: write('e');
      12..14: write('f');
      17: write('g');
    else
      write('.')
    end;
  writeln
end.

// expect: .a..bbbc.aa.ddefff..g..d..
