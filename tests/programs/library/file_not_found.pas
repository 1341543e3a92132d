var f: text;
begin
  assign(f, 'missing.txt');
  reset(f) // runtime error: file-not-found `missing.txt`
end.
