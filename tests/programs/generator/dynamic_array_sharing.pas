// targets: pasvm ewvm
type
  list = array of integer;
  grid = array of list;
  box = record items: list; padding: array[1..2] of integer end;
var a, b: list; g, h: grid; x, y: box; i: integer;

procedure show(const a: array of integer);
var n: integer;
begin
  write('[');
  for n in a do write(' ', n);
  writeln(' ]')
end;

procedure grows(a: list);
begin setlength(a, length(a) + 1); a[0] := 77 end;

function next: integer;
begin setlength(a, length(a) + 20); next := length(a) end;

begin
  for i := 1 to 5 do begin setlength(a, i); a[i - 1] := i end;
  b := a; b[0] := 10;
  setlength(a, 6); a[1] := 20;
  show(a); show(b);
  grows(a); show(a);
  setlength(a, 6); setlength(a, 4); setlength(a, 6); show(a);
  setlength(g, 2, 2); g[1, 1] := 4;
  h := g; setlength(h, 3); setlength(h[1], 1);
  show(g[1]); show(h[1]); show(h[2]);
  setlength(x.items, 4); y := x; setlength(x.items, 3); x.items[0] := 1;
  show(x.items); show(y.items);
  a[0] := next; writeln(a[0]);
  a := nil; show(a);
  a := [3, 2, 1]; show(a); show([])
end.

// expect: [ 10 20 3 4 5 0 ]
// expect: [ 10 2 3 4 5 ]
// expect: [ 10 20 3 4 5 0 ]
// expect: [ 10 20 3 4 0 0 ]
// expect: [ 0 4 ]
// expect: [ 0 ]
// expect: [ ]
// expect: [ 1 0 0 ]
// expect: [ 0 0 0 0 ]
// expect: 26
// expect: [ ]
// expect: [ 3 2 1 ]
// expect: [ ]
