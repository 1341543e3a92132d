procedure show(x: byte); begin write('byte ') end;
procedure show(x: integer); begin write('integer ') end;
procedure show(x: int64); begin write('int64 ') end;
procedure show(x: real); begin write('real ') end;
procedure show(x: char); begin write('char ') end;
procedure show(x: string; suffix: string = '.'); begin writeln(x, suffix) end;
var b: byte; i: integer;
begin
  b := 0; i := 0;
  show(b); show(i); show(i + 1); show(1); show(200); show(1.5); show('a');
  show('text');
  show('text', '!')
end.
// expect: byte integer int64 integer byte real char text.
// expect: text!
