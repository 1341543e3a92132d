{ Uses every kind of value and most of the extensions. }
program Tour;
uses math, sysutils;
type
  Link = ^Node;
  Node = record name: string; next: Link end;
var
  count, i, total: integer;
  squares, copied: array[1..100] of integer;
  vowels: set of char;
  head, added: Link;
  line: string;
  notes: text;
  numbers: file of integer;

function Gcd(a, b: integer): integer;
begin
  if b = 0 then Gcd := a else Gcd := Gcd(b, a mod b)
end;

begin
  readln(count);
  readln(line);
  for i := 1 to count do squares[i] := i * i;
  copied := squares;
  writeln(Gcd(copied[count], 24):4, sqrt(count):8:3, (count shl 4) xor 5:6, round(exp(ln(count))):3);
  vowels := ['a', 'e', 'i', 'o', 'u'];
  head := nil;
  for i := 1 to length(line) do
    if line[i] in vowels then
    begin
      line[i] := upcase(line[i]);
      new(added);
      added^.name := copy(line, i, 2);
      added^.next := head;
      head := added
    end;
  writeln(line, ' ', head^.name, ' ', pos('E', line), ' ', format('%5.2f', [power(2, 0.5)]));
  assign(notes, 'notes.txt'); rewrite(notes); writeln(notes, count + 1); close(notes);
  reset(notes); read(notes, total); close(notes);
  assign(numbers, 'numbers.dat'); rewrite(numbers); write(numbers, total);
  seek(numbers, 0); read(numbers, i); close(numbers);
  writeln(i);
  writeln(squares[count * 20])
end.
