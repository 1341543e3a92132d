var n: integer; begin readln(n); writeln(n * 7) end.
