begin
  case 1 of // error: unclosed-block `case`
    1: writeln('one');
  writeln('done')
end.
