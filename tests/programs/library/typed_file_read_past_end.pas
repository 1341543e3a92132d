var f: file of integer; n: integer;
begin
  assign(f, 'a.dat'); rewrite(f); write(f, 1); reset(f);
  read(f, n, n) // runtime error: read-past-end
end.
