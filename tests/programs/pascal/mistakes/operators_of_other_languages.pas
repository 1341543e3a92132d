var a: integer;
begin
  a = 1; // error: equals-for-assignment
  if a == 1 then writeln; // error: foreign-operator write `=`
  if a != 1 then writeln; // error: foreign-operator write `<>`
  a := a % 2; // error: foreign-operator write `mod`
  a := a %10; // error: foreign-operator write `mod`
  if a > 0 && a < 9 then writeln; // error: foreign-operator write `and`
  if (a > 0) || true then writeln; // error: foreign-operator write `or`
  if a := 1 then writeln; // error: assignment-for-equals
  for a = 1 to 2 do writeln; // error: equals-for-assignment
  a++ // error: foreign-operator inc
end.
