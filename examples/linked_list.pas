{ Pointers: builds a list on the heap, then frees it. }
program LinkedList;
type
  List = ^Node;
  Node = record
    name: string;
    next: List
  end;
var
  planets, first: List;

{ Keeps the list in alphabetical order. }
procedure add(var rest: List; name: string);
var
  fresh: List;
begin
  if (rest <> nil) and (rest^.name < name) then
    add(rest^.next, name)
  else
  begin
    new(fresh);
    fresh^.name := name;
    fresh^.next := rest;
    rest := fresh
  end
end;

begin
  planets := nil;
  add(planets, 'Mercury');
  add(planets, 'Venus');
  add(planets, 'Earth');
  while planets <> nil do
  begin
    writeln(planets^.name);
    first := planets;
    planets := planets^.next;
    dispose(first)
  end
end.
