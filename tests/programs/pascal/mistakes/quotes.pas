begin
  writeln("one"); // error: double-quoted-string
  writeln(‘two’); // error: curly-quote
  writeln('three); // error: unclosed-string
  writeln('four')
end.
