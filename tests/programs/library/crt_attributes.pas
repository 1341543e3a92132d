uses crt;
begin
  textmode(co80);
  textattr := yellow + 16 * blue;
  textcolor(red + blink);
  writeln(textattr);  // expect: 148
  textbackground(green);
  writeln(textattr)   // expect: 164
end.
