// targets: pasvm ewvm
type
  row = array[-1..10] of integer;
  table = record title: string; rows: array['a'..'c'] of row end;
var r, q: row; t, u: table; c: char;

function doubled(r: row): row;
var i: integer;
begin
  for i := low(r) to high(r) do r[i] := 2 * r[i];
  doubled := r
end;

procedure changesTheOriginal(copy: row);
begin r[0] := 99; writeln(copy[0]) end;

procedure callsOneThatDoes(copy: row);
begin changesTheOriginal(copy); writeln(copy[0]) end;

procedure changesAnAlias(copy: row; var cell: integer);
begin cell := -5; writeln(copy[1]) end;

function depth(n: integer): integer;
var own: row;
begin
  own[3] := n;
  if n > 0 then depth(n - 1);
  depth := own[3]
end;

begin
  r[0] := 1; r[1] := 2; r[10] := 3;
  q := doubled(doubled(r));
  writeln(r[10], ' ', q[10], ' ', doubled(q)[1]);
  changesTheOriginal(r);
  r[0] := 7; callsOneThatDoes(r);
  changesAnAlias(r, r[1]);
  t.title := 'one';
  for c := 'a' to 'c' do t.rows[c] := q;
  u := t; u.rows['b', 10] := 0; u.title[1] := 'O';
  writeln(t.title, t.rows['b'][10], u.title, u.rows['b'][10], u.rows['c'][10]);
  writeln(depth(4))
end.

// expect: 3 12 16
// expect: 1
// expect: 7
// expect: 7
// expect: 2
// expect: one12One012
// expect: 4
