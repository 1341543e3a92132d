// file note.txt: hi
var f: file of char; t: text; c: char; line: string;
begin
  assign(f, 'note.txt'); reset(f);
  read(f, c); writeln(c, filesize(f));
  c := 'o'; write(f, c); close(f);
  assign(t, 'note.txt'); reset(t); readln(t, line); writeln(line)
end.

// expect: h3
// expect: ho
