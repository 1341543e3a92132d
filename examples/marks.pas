{ Records, an enumeration and a sort through var parameters: a class's marks, best first. }
program Marks;
type
  Grade = (fail, pass, good, excellent);
  Pupil = record
    name: string;
    mark: 0..20
  end;
var
  pupils: array[1..5] of Pupil = (
    (name: 'Ana'; mark: 14),
    (name: 'Bruno'; mark: 9),
    (name: 'Carla'; mark: 19),
    (name: 'Duarte'; mark: 11),
    (name: 'Eva'; mark: 16));
  each: Pupil;
  total: integer;

function gradeOf(mark: integer): Grade;
begin
  case mark of
    0..9: gradeOf := fail;
    10..13: gradeOf := pass;
    14..17: gradeOf := good
  else
    gradeOf := excellent
  end
end;

{ Insertion sort: each pupil moves up past those with lower marks. }
procedure sort(var list: array of Pupil);
var
  i, place: integer;
  moving: Pupil;
begin
  for i := 1 to high(list) do
  begin
    moving := list[i];
    place := i;
    while (place > 0) and (list[place - 1].mark < moving.mark) do
    begin
      list[place] := list[place - 1];
      dec(place)
    end;
    list[place] := moving
  end
end;

begin
  sort(pupils);
  total := 0;
  for each in pupils do
    with each do
    begin
      writeln(name:8, mark:4, '  ', gradeOf(mark));
      total += mark
    end;
  writeln('mean':8, total / length(pupils):6:1)
end.
