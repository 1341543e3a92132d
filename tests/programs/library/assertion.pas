begin
  assert(1 < 2);
  assert(2 < 1, 'two is not less') // runtime error: assertion-message two is not less
end.
