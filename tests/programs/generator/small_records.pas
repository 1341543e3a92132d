// targets: pasvm ewvm
type
  point = record x, y: real end;
  segment = record name: string; a, b: point end;
var s, t: segment; list: array[1..3] of segment; p: ^segment; i: integer;

function make(x, y: real): point;
begin make.x := x; make.y := y end;

function flip(s: segment): segment;
begin
  Result.a := s.b; Result.b := s.a;
  s.name[1] := 'X';
  Result.name := s.name
end;

procedure show(const s: segment);
begin writeln(s.name, s.a.x:4:0, s.a.y:4:0, s.b.x:4:0, s.b.y:4:0) end;

begin
  s.name := 'first'; s.a := make(1, 2); s.b := make(3, 4);
  t := flip(s);
  show(s); show(t);
  for i := 1 to 3 do list[i] := flip(t);
  list[2].name[2] := '!';
  list[3] := list[2];
  list[3].name[3] := '?';
  for i := 1 to 3 do show(list[i]);
  new(p); p^ := list[3]; p^.a := make(7, 8); show(p^);
  s := flip(flip(s)); show(s);
  writeln(flip(s).a.y:0:0)
end.

// expect: first   1   2   3   4
// expect: Xirst   3   4   1   2
// expect: Xirst   1   2   3   4
// expect: X!rst   1   2   3   4
// expect: X!?st   1   2   3   4
// expect: X!?st   7   8   3   4
// expect: Xirst   1   2   3   4
// expect: 4
