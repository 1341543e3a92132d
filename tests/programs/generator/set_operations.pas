// targets: pasvm ewvm
type letters = set of char;
const vowels: letters = ['a', 'e', 'i', 'o', 'u'];
var seen: array[1..2] of letters; c, last: char;
begin
  last := 'f';
  seen[1] := ['a'..last] - vowels + ['z'];
  seen[2] := seen[1];
  exclude(seen[2], 'c');
  for c := 'a' to 'g' do write(ord(c in seen[1]), ord(c in seen[2]), ord(c in ['a', 'c', 'e', 'g', 'i']), ' ');
  writeln(seen[1] >= seen[2], seen[1] <= seen[2], seen[1] * vowels = [], seen[1] <> seen[2]);
  writeln(last in [], last in [c, 'a'..last], not (last in ['f']))
end.

// expect: 001 110 101 110 001 110 001 TRUEFALSETRUETRUE
// expect: FALSETRUEFALSE
