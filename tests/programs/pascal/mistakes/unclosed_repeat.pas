begin
  repeat // error: unclosed-block `until`
    writeln
end.
