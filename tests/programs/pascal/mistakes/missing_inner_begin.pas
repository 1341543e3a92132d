begin
  if true then // error: missing-opener
    write('a');
    writeln('b')
  end
  else
    writeln('c')
end.
