type Operation = function(a, b: integer): integer;
function Add(a, b: integer): integer; begin Result := a + b end;
function Larger(a, b: integer): integer; begin if a > b then exit(a); exit(b) end;
function Fold(const values: array of integer; combine: Operation): integer;
var n: integer;
begin
  Result := 0;
  for n in values do Result := combine(Result, n)
end;
procedure Show(n: integer); overload; begin writeln('integer ', n) end;
procedure Show(x: real); overload; begin writeln('real ', x:0:1) end;
procedure Show(s: string); overload; begin writeln('string ', s) end;
procedure Split(n: integer; out tens, units: integer); begin tens := n div 10; units := n mod 10 end;
const Primes: array[1..4] of integer = (2, 3, 5, 7);
var chosen: Operation; t, u: integer;
begin
  chosen := @Larger;
  Show(Fold(Primes, @Add)); Show(Fold([4, 9, 2], chosen) / 2); Show('x');
  Split(47, t, u); Show(t * u)
end.

// expect: integer 17
// expect: real 4.5
// expect: string x
// expect: integer 28
