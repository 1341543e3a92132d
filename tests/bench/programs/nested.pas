{ Nested routines that work on the variables around them: every permutation, and a count of its rises. }
program Nested;

function Rises(size: integer): int64;
var
  order: array[1..12] of integer;
  total: int64;
  i: integer;

  procedure Permute(from: integer);
  var
    other: integer;

    procedure Exchange;
    var
      kept: integer;
    begin
      kept := order[from];
      order[from] := order[other];
      order[other] := kept
    end;

    procedure Tally;
    var
      i: integer;
    begin
      for i := 2 to size do
        if order[i - 1] < order[i] then total := total + i
    end;

  begin
    if from = size then Tally
    else
      for other := from to size do
      begin
        Exchange;
        Permute(from + 1);
        Exchange
      end
  end;

begin
  for i := 1 to size do order[i] := i;
  total := 0;
  Permute(1);
  Rises := total
end;

var
  pass: integer;
begin
  for pass := 1 to 5 do writeln(Rises(10))
end.
