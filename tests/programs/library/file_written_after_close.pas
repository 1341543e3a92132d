var f: text;
begin
  assign(f, 'a.txt'); rewrite(f); close(f);
  writeln(f, 1) // runtime error: file-not-writable
end.
