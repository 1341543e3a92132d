type
  t0 = integer;
  t1 = record a, b, c, d, e, f, g, h: t0 end;
  t2 = record a, b, c, d, e, f, g, h: t1 end;
  t3 = record a, b, c, d, e, f, g, h: t2 end;
  t4 = record a, b, c, d, e, f, g, h: t3 end;
  t5 = record a, b, c, d, e, f, g, h: t4 end;
  t6 = record a, b, c, d, e, f, g, h: t5 end;
  t7 = record a, b, c, d, e, f, g, h: t6 end;
var v: t7;
begin
  fillchar(v, sizeof(v), 0)  // error: not-supported `fillchar`
end.
