uses crt, graph; // error: not-supported units
begin
  initgraph; circle(1, 2, 3)
end.
