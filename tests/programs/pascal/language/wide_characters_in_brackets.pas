var c: char;
begin
  for c in 'да no' do write(ord(c in ['а'..'я', 'o']));
  writeln // expect: 11001
end.
