// options: --dialect iso
program modes(output);
var f: file of integer;
begin
  rewrite(f); write(f, 1); reset(f);
  write(f, 2) // runtime error: file-not-writable
end.
