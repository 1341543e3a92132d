// input: twelve
// input: 12
var n: integer; f: text;
begin
  repeat
    {$I-} readln(n); {$I+}
    if ioresult = 0 then break;
    writeln('try again')
  until false;
  writeln(n);
  assign(f, 'missing.txt');
  {$I-} reset(f); {$I+}
  writeln(ioresult, ' ', ioresult);
  {$I-} writeln(f, 'lost'); {$I+}
  writeln(ioresult <> 0)
end.

// expect: try again
// expect: 12
// expect: 2 0
// expect: TRUE
