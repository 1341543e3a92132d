{ Quicksort, with the array and the exchanged elements passed by reference. }
program Sorting;
const
  Size = 1000000;
type
  List = array[1..Size] of integer;
var
  numbers: List;
  seed, total: int64;
  pass, i: integer;

procedure Exchange(var a, b: integer);
var
  kept: integer;
begin
  kept := a; a := b; b := kept
end;

procedure Sort(var items: List; first, last: integer);
var
  left, right, pivot: integer;
begin
  left := first;
  right := last;
  pivot := items[(first + last) div 2];
  repeat
    while items[left] < pivot do left := left + 1;
    while items[right] > pivot do right := right - 1;
    if left <= right then
    begin
      Exchange(items[left], items[right]);
      left := left + 1;
      right := right - 1
    end
  until left > right;
  if first < right then Sort(items, first, right);
  if left < last then Sort(items, left, last)
end;

begin
  seed := 1;
  total := 0;
  for pass := 1 to 4 do
  begin
    for i := 1 to Size do
    begin
      seed := seed * 48271 mod 2147483647;
      numbers[i] := seed mod 1000000
    end;
    Sort(numbers, 1, Size);
    for i := 1 to Size do total := (total * 31 + numbers[i]) mod 1000000007
  end;
  writeln(total)
end.
