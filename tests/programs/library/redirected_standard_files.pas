// file sum.in: 20 22
var a, b: integer; f: text; line: string;
begin
  assign(input, 'sum.in'); reset(input);
  assign(output, 'sum.out'); rewrite(output);
  readln(a, b); writeln(a + b);
  close(input); close(output);
  assign(output, ''); rewrite(output);
  assign(f, 'sum.out'); reset(f); readln(f, line);
  writeln('the file has ', line)
end.

// expect: the file has 42
