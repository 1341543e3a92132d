// targets: pasvm ewvm
var s: string;
begin
  s := 'hello';
  writeln(copy(s, 2, 3), '|', copy(s, 0, 2), '|', copy(s, 4, 99), '|', copy(s, 9, 1), '|', copy(s, 2, -1), '|', copy(s, 3));
  writeln(pos('l', s), pos('lo', s), pos('x', s), pos('', s), pos('l', s, 4), pos('hello!', s));
  insert('<', s, 0); insert('>', s, 99); insert('--', s, 3); writeln(s);
  delete(s, 0, 2); delete(s, 3, 2); delete(s, 6, 99); writeln(s);
  writeln(upcase('a'), upcase(s), lowercase('MiXed 1'), lowercase('Q'), concat(s, '!', s));
  writeln(stringofchar('*', 3), space(2), hexstr(255, 4), ' ', binstr(5, 6), ' ', octstr(8, 3));
  s[1] := 'J';
  writeln(s, ' ', s < 'Jz', ' ', s > 'Jhel', ' ', s = 'Jhell', ' ', '' < s)
end.

// expect: ell|he|lo|||llo
// expect: 340040
// expect: <h--ello>
// expect: <hell
// expect: A<HELLmixed 1q<hell!<hell
// expect: ***  00FF 000101 010
// expect: Jhell TRUE TRUE TRUE TRUE
