// input: Яé
var a, b: char;
begin
  read(a, b);
  writeln(b:2, a, ' ', ord(a), ' ', a > #255, ' ', upcase(a + 'x')) // expect:  éЯ 1071 TRUE ЯX
end.
