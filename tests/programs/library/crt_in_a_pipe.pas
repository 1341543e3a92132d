// targets: pasvm ewvm
// input: y
uses crt;
begin
  clrscr; gotoxy(5, 5); textcolor(Yellow + Blink); textbackground(Blue); delay(10000);
  writeln(readkey, ' ', wherex); // expect: y 1
  repeat until keypressed;
  normvideo
end.
