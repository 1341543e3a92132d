// targets: pasvm ewvm
var a: array of integer;
begin
  setlength(a, 8);
  setlength(a, 5);
  a[5] := 1 // runtime error: index-out-of-range index 5 is outside 0..4 of `a`
end.
