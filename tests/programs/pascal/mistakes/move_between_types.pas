var x: real; n: int64;
begin
  x := 1;
  move(x, n, 8)  // error: not-supported `move`
end.
