// options: --dialect iso
program identity(output);
var
  a: array[1..2] of integer;
  b: array[1..2] of integer;
  name: packed array[1..3] of char;
  shape: packed record case round: boolean of true: (radius: integer); false: () end;
procedure clear(var n: integer); begin n := 0 end;
begin
  a := b; // error: not-in-dialect declared apart
  name := 'ab'; // error: not-in-dialect exact length
  clear(shape.radius) // error: not-in-dialect packed component
end.
