type level = (top = 2, bottom = 1);  // error: not-supported rise
begin
end.
