// options: --dialect iso
program buffers(output);
type link = ^integer;
var t: text; f: file of link; p: link; c: char;
begin
  rewrite(t); t^ := 'a'; put(t); write(t, 12:3, 'x');
  reset(t);
  while not eof(t) do begin if eoln(t) then write('$'); write(t^); get(t) end;
  writeln('|'); // expect: a 12x$ |
  rewrite(f); new(p); p^ := 7; write(f, p); new(f^); f^^ := 8; put(f); p := nil;
  reset(f); read(f, p);
  writeln(p^:1, f^^:2, eof(f)); // expect: 7 8false
  get(f);
  get(f) // runtime error: read-past-end
end.
