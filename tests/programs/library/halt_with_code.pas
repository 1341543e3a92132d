// exit: 7
procedure Leave;
begin writeln('leaving'); halt(7) end;
begin
  Leave;
  writeln('not reached')
end.

// expect: leaving
