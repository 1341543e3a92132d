value of // error: missing-opener
  1: writeln
end.
