// targets: pasvm ewvm
// input: Hello, "World"!
// input: 3
var message: string; shift, i: integer;
begin
  readln(message); readln(shift);
  for i := 1 to length(message) do
    if message[i] in ['a'..'z'] then message[i] := chr((ord(message[i]) - 97 + shift) mod 26 + 97);
  writeln(message, #9'done'#10'"ok"')
end.

// expect exactly: "Hhoor, \"Wruog\"!\tdone\n"
// expect: "ok"
