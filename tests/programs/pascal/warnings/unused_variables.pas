var
  spare: integer; // warning: unused-variable
  measured: array[1..3] of integer;
  written: integer;
begin
  written := high(measured)
end.
