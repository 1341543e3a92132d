begin
  writeln
end; // error: missing-final-dot
