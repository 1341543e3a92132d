// options: --max-memory 4
var f: text;
begin
  assign(f, 'a.txt'); rewrite(f);
  while true do writeln(f, 'again':1000) // runtime error: file-limit
end.
