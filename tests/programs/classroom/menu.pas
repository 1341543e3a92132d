// input: d
// input: 100.5
// input: W
// input: 500
// input: 7
// input: q
{$mode objfpc}{$H+}
uses sysutils;
var choice: char; balance: double = 0; amount: double;
begin
  repeat
    write('> '); readln(choice);
    case upcase(choice) of
      'D': begin readln(amount); balance += amount end;
      'W': begin
        readln(amount);
        if amount > balance then begin writeln('too little'); continue end;
        balance -= amount
      end;
      '0'..'9': writeln('a digit');
    otherwise
      write('bye'); writeln('.')
    end;
    writeln(format('%8.2f', [balance]))
  until choice in ['q', 'Q']
end.

// expect: >   100.50
// expect: > too little
// expect: > a digit
// expect:   100.50
// expect: > bye.
// expect:   100.50
