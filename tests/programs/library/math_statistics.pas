uses math;
const Marks: array[1..4] of double = (12, 15.5, 9, 18); Counts: array[0..2] of integer = (4, -1, 7);
begin
  writeln(sum(Marks):0:2, ' ', mean(Marks):0:3, ' ', stddev(Marks):0:4, ' ', minvalue(Marks):0:1, ' ', maxvalue(Marks):0:1);
  writeln(minintvalue(Counts), ' ', maxintvalue(Counts), ' ', maxvalue(Counts), ' ', samevalue(Marks[1], 12.001, 0.01))
end.

// expect: 54.50 13.625 3.9449 9.0 18.0
// expect: -1 7 7 TRUE
