var i: integer;
begin
  for i := 1 to 3 do
  begin
    if i > 1 then
    begin // error: unclosed-block
      writeln(i);
    writeln('next')
  end
end.
