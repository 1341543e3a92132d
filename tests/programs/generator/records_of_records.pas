// Giving each of the million cells its first value by an instruction of its own would be too much code.
type
  r0 = record name: string; count: integer end;
  r1 = record a, b, c, d, e, f, g, h, i: r0 end;
  r2 = record a, b, c, d, e, f, g, h, i: r1 end;
  r3 = record a, b, c, d, e, f, g, h, i: r2 end;
  r4 = record a, b, c, d, e, f, g, h, i: r3 end;
  r5 = record a, b, c, d, e, f, g, h, i: r4 end;
  r6 = record a, b, c, d, e, f, g, h, i: r5 end;
var v: r6;
begin
  v.a.a.a.a.a.a.name := 'first';
  with v.i.h.g.f.e.d do writeln('<', name, '>', count) // expect: <>0
end.
