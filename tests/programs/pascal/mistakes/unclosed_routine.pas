procedure greet;
begin // error: unclosed-block
  writeln('hello');

begin
  greet
end.
