// targets: pasvm ewvm
type numbers = array of integer;
var a, shared: numbers;

procedure show(list: numbers);
var n: integer;
begin
  for n in list do write(n);
  writeln
end;

begin
  insert(1, a, 0);
  insert(2, a, 9);
  insert([7, 8], a, 1);
  shared := a;
  insert(a, a, -3);
  show(a);                      // expect: 17821782
  show(shared);                 // expect: 1782
  delete(a, 1, 2);
  delete(a, -1, 2);
  delete(a, 3, 100);
  show(a);                      // expect: 121
  show(concat(a, shared, [5]))  // expect: 12117825
end.
