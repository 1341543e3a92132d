var
  x: float; // error: foreign-type write `real`
  ok: bool; // error: foreign-type write `boolean`
function one: integer;
begin
  return 1 // error: foreign-operator exit
end;
begin
  println(x, ok); // error: unknown-name did you mean `writeln`
  if ok then x := 1
  elif x > 0 then x := 2 // error: foreign-operator else if
  else x := 3
end.
