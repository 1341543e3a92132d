// input: 3
// input: Maria Silva
// input: 14 16.5
// input: Rui
// input: 9 8.25
// input: Ana Sousa
// input: 18 19
program Register;
const Most = 30;
type
  Student = record name: string[20]; tests: array[1..2] of real; average: real; passed: boolean end;
  List = array[1..Most] of Student;
var students: List; count, i: integer;

procedure Assess(var s: Student);
begin
  with s do begin average := (tests[1] + tests[2]) / 2; passed := average >= 9.5 end
end;

procedure Sort(var a: List; n: integer);
var i, j: integer; held: Student;
begin
  for i := 2 to n do
  begin
    held := a[i]; j := i - 1;
    while (j >= 1) and (a[j].name > held.name) do begin a[j + 1] := a[j]; dec(j) end;
    a[j + 1] := held
  end
end;

begin
  readln(count);
  for i := 1 to count do
    with students[i] do begin readln(name); readln(tests[1], tests[2]); Assess(students[i]) end;
  Sort(students, count);
  for i := 1 to count do
    with students[i] do writeln(i:2, '. ', name, '':15 - length(name), average:6:2, passed:7)
end.

// expect:  1. Ana Sousa       18.50   TRUE
// expect:  2. Maria Silva     15.25   TRUE
// expect:  3. Rui              8.63  FALSE
