var i: integer;
begin
  i := 0;
  if i = 1 then else writeln('else');
  if i = 0 then; ;;
  for i := 1 to 3 do;
  repeat until true;
  begin end;
  if true then if false then writeln('inner then') else writeln('inner else')
end.
// expect: else
// expect: inner else
