// targets: pasvm ewvm
// options: --dialect iso
program gotos(output);
label 9;
var i: integer;

procedure apply(procedure action; n: integer);
begin if n > 0 then apply(action, n - 1) else action end;

procedure nothing;
begin end;

procedure level(n: integer; procedure leave);
label 1;
  procedure back; begin goto 1 end;
  function never: integer; begin apply(leave, 2); never := 0 end;
begin
  if n = 3 then writeln(1 + 2 * never)
  else if n = 1 then level(2, back)
  else level(3, leave);
  writeln('skipped');
1:
  writeln('landed in ', n:1)
end;

procedure finish;
begin goto 9 end;

begin
  level(1, nothing);
  for i := 1 to 3 do apply(finish, i);
  writeln('skipped');
9:
  writeln('done')
end.

// expect: landed in 1
// expect: done
