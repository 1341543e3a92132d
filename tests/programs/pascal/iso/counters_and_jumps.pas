// options: --dialect iso
program control(output);
label 1;
var i: integer;
procedure spoil; begin i := 0 end;
begin
  for i := 1 to 2 do spoil; // error: not-in-dialect another routine changes
  goto 1; // error: not-in-dialect jump into a statement
  if true then begin 1: end
end.
