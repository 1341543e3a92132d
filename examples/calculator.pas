{ A compiler in miniature: a function for each rule of the grammar, which call each other as the rules do. }
program Calculator;
var
  source: string;
  position: integer;

function next: char;
begin
  while (position <= length(source)) and (source[position] = ' ') do
    inc(position);
  if position <= length(source) then next := source[position] else next := '.'
end;

function accept(wanted: char): boolean;
begin
  Result := next = wanted;
  if Result then inc(position)
end;

function sum: real; forward;

{ factor = number | "-" factor | "(" sum ")" }
function factor: real;
begin
  if accept('-') then exit(-factor());
  if accept('(') then
  begin
    Result := sum;
    accept(')');
    exit
  end;
  Result := 0;
  while next in ['0'..'9'] do
  begin
    Result := 10 * Result + ord(next) - ord('0');
    inc(position)
  end
end;

{ term = factor, then any number of "*" factor or "/" factor }
function term: real;
begin
  Result := factor;
  repeat
    if accept('*') then Result := Result * factor
    else if accept('/') then Result := Result / factor
    else break
  until false
end;

{ sum = term, then any number of "+" term or "-" term }
function sum: real;
begin
  Result := term;
  repeat
    if accept('+') then Result := Result + term
    else if accept('-') then Result := Result - term
    else break
  until false
end;

procedure show(expression: string);
begin
  source := expression;
  position := 1;
  writeln(expression, ' = ', sum:0:2)
end;

begin
  show('1 + 2 * 3');
  show('(1 + 2) * 3');
  show('-(10 - 4) / 8')
end.
