// targets: pasvm ewvm
type link = ^node; node = record value: integer; next: link end;
var heads: array[0..1] of link; p: link; i: integer;

procedure append(var list: link; value: integer);
begin
  if list <> nil then append(list^.next, value)
  else begin new(list); list^.value := value; list^.next := nil end
end;

begin
  for i := 1 to 7 do append(heads[i mod 2], i);
  p := heads[1];
  p^ := p^.next^;
  while true do
  begin
    write(p^.value);
    p := p^.next;
    if p <> nil then continue;
    break
  end;
  p := heads[0]; heads[0] := p^.next; dispose(p);
  writeln(heads[0]^.value)
end.

// expect: 3574
