uses math;
begin
  writeln(tan(1):0:9, ' ', cot(1):0:9, ' ', arcsin(0.5):0:9, ' ', arccos(-1):0:9, ' ', arctan2(-1, -1):0:9);
  writeln(sinh(1):0:9, ' ', cosh(1):0:9, ' ', tanh(1):0:9, ' ', degtorad(90):0:9, ' ', radtodeg(pi):0:3);
  writeln(log2(1024):0:3, ' ', logn(3, 81):0:3, ' ', isnan(nan), ' ', isinfinite(infinity), ' ', infinity:6:1)
end.

// expect: 1.557407725 0.642092616 0.523598776 3.141592654 -2.356194490
// expect: 1.175201194 1.543080635 0.761594156 1.570796327 180.000
// expect: 10.000 4.000 TRUE TRUE   +Inf
