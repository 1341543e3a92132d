var Total: integer; pupil: record mark: integr end; // error: unknown-name `integer`
begin
  totl := 1; // error: unknown-name did you mean `Total`
  totl := totl + 1;
  wrtieln(pupil.mark); // error: unknown-name did you mean `writeln`
  writeln(pupil.makr); // error: unknown-field did you mean `mark`
  writeln(inttostr(1)) // error: missing-unit uses sysutils
end.
