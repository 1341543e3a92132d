begin
  { this runs on // error: unclosed-comment
  writeln(1) { and on }
end.
