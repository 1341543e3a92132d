// options: --target ewvm
begin
  writeln(eof) // error: needs-extension
end.
