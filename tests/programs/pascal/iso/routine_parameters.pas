// options: --dialect iso
program routines(output);
var depth: integer;
function countdown: integer;
begin
  depth := depth - 1;
  if depth = 0 then countdown := 0 else countdown := countdown + 1
end;
function twice(function f: integer): integer; forward;
procedure outer(n: integer);
  function inner: integer; begin inner := n end;
begin writeln(twice(inner):1) end;
function twice;
begin twice := f + f end;
begin
  depth := 3;
  outer(countdown) // expect: 4
end.
