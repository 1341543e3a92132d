begin
  /* it's a     // error: foreign-operator `{ }`
     comment */
  writeln(1)
end.
