progam typos; // error: misspelt-keyword `program`
var i: integer;
procedur show; // error: misspelt-keyword `procedure`
begin
  whille i < 3 do i := i + 1; // error: misspelt-keyword `while`
  if i > 0 tehn writeln(i) // error: misspelt-keyword `then`
  esle writeln(0); // error: misspelt-keyword `else`
  for i := 3 donwto 1 do writeln // error: misspelt-keyword `downto`
end;
begn // error: misspelt-keyword `begin`
  show
end.
