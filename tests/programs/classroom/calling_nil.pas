var action: procedure;
begin
  action := nil;
  action // runtime error: nil-pointer
end.
