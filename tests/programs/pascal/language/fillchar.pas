var
  numbers: array[1..4] of integer;
  seen: array[1..2, 1..2] of boolean;
  pupil: record mark: word; name: string[9]; mean: real end;
  row: array of integer;
  line: string;
begin
  fillchar(numbers, sizeof(numbers), $3F);
  fillchar(numbers, 2 * sizeof(integer), 255);
  writeln(numbers[2], ' ', numbers[3]);
  fillchar(seen, sizeof(seen), true);
  pupil.name := 'Ada';
  fillchar(pupil, sizeof(pupil), 0);
  writeln(seen[2, 2], ' [', pupil.name, '] ', sizeof(pupil));
  setlength(row, 3);
  fillchar(row[1], 2 * sizeof(row[0]), 1);
  setlength(line, 4);
  fillchar(line[1], 4, '*');
  writeln(row[0], ' ', row[2], ' ', line)
end.
// expect: -1 1061109567
// expect: TRUE [] 24
// expect: 0 16843009 ****
