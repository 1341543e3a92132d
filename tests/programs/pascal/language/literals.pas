begin
  writeln($FF, ' ', %101, ' ', &17, ' ', 007, ' ', 1e2:0:0, ' ', 1.5E-1:0:2);
  writeln('it''s', #32'a'#$42, '''', length(''));
  if 1 = 1then writeln('a number may touch a keyword')
end.
// expect: 255 5 15 7 100 0.15
// expect: it's aB'0
// expect: a number may touch a keyword
