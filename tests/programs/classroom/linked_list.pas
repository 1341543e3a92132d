// targets: pasvm ewvm
type Link = ^Node; Node = record value: longint; next: Link end;
var head, p: Link; n: integer;

procedure Add(var list: Link; value: longint);
var fresh: Link;
begin
  if (list <> nil) and (list^.value < value) then Add(list^.next, value)
  else begin new(fresh); fresh^.value := value; fresh^.next := list; list := fresh end
end;

begin
  head := nil;
  for n in [5, 1, 9, 3] do Add(head, n * 7 mod 10);
  while assigned(head) do begin write(head^.value:3); p := head; head := head^.next; dispose(p) end;
  writeln
end.

// expect:   1  3  5  7
