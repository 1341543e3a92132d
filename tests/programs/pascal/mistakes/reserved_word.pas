var
  name, type: string; // error: reserved-word
begin
end.
