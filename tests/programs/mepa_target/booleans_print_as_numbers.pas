// targets: mepa
begin
  write(1 < 2, 2 < 1)
  // expect: 1
  // expect: 0
end.
