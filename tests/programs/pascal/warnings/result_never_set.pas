function forgetful: integer; // warning: result-never-set
begin end;
function byExit: integer; begin exit(1) end;
function byReference: integer; begin val('1', Result) end;
begin
end.
