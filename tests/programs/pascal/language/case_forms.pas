var i: integer; s: string;
begin
  for i := -1 to 4 do
    case i of
      -1: write('minus ');
      0, 1 + 1: write('even ');
      3..4: if i = 3 then write('three ');
    else
      write('several ');
      write('statements ')
    end;
  case 'x' of 'a': ; otherwise writeln('otherwise') end;
  s := 'cat';
  case s of
    'a', 'ant': writeln('insect');
    'b'..'d': writeln('from b to d')
  end
end.
// expect: minus even several statements even three otherwise
// expect: from b to d
