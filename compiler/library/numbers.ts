// The arithmetic that needs no `uses`.

import type { Section } from "./section.ts";

export const ISO_NUMBERS: Section = {
  unit: "iso",
  source: `
{ The square root; an error if x is negative. }
function Sqrt(x: real): extended;
begin
  if x < 0 then Fail_negative_root;
  Result := SquareRoot(x)
end;

{ The sine of x radians. }
function Sin(x: real): extended; instruction 'fsin';

{ The cosine of x radians. }
function Cos(x: real): extended; instruction 'fcos';

{ The arc tangent, in radians. }
function ArcTan(x: real): extended;
begin Result := ArcTangent(x) end;

{ The number e to the power x. A result within rounding error of a whole number is that number. }
function Exp(x: real): extended;
begin Result := Snapped(Exponential(x), x) end;

{ The natural logarithm; an error unless x is positive. }
function Ln(x: real): extended;
begin
  if x <= 0 then Fail_bad_logarithm;
  Result := Logarithm(x)
end;

{ The integer left when the fraction is dropped. }
function Trunc(x: real): int64;
begin Result := Exact(WholePart(x)) end;

{ The nearest integer. A half goes to the even one, or in ISO Pascal away from zero. }
function Round(x: real): int64;
begin Result := Exact(Nearest(x)) end;
`,
};

export const NUMBERS: Section = {
  unit: "system",
  source: `
{ The largest values of two integer types. }
const MaxLongint = 2147483647;
const MaxSmallint = 32767;

{ The ratio of a circle's circumference to its diameter. }
function Pi: extended; instruction 'pushf 3.141592653589793';

{ The whole part, as a real. }
function Int(x: real): extended;
begin if abs(x) < 4503599627370496.0 then Result := WholePart(x) else Result := x end;

{ What is left after the whole part, with the sign of x. }
function Frac(x: real): extended;
begin Result := x - Int(x) end;

{ The low half of the bits. }
function Lo(n: word): byte; overload;
begin Result := n mod 256 end;
function Lo(n: longint): word; overload;
begin Result := word(n) end;

{ The high half of the bits. }
function Hi(n: word): byte; overload;
begin Result := n div 256 end;
function Hi(n: longint): word; overload;
begin Result := ExactQuotient(cardinal(n) - word(n), 65536) end;

{ With its two bytes exchanged. }
function Swap(n: word): word;
begin Result := n mod 256 * 256 + n div 256 end;

{ A real from 0 up to but not including 1, or an integer from 0 to limit - 1. }
function Random: extended; overload;
begin
  if RandSeed <> SeedInUse then Reseed;
  Result := NextRandom
end;
function Random(limit: int64): int64; overload;
begin
  if RandSeed <> SeedInUse then Reseed;
  Result := WholePart(NextRandom * limit)
end;

{ Makes Random differ from run to run, unless --seed is given. }
procedure Randomize;
begin RandSeed := NewSeed end;

{ Assigning to it starts the sequence of Random that belongs to that seed. }
var RandSeed: cardinal;
`,
};

export const NUMBER_INTERNALS: Section = {
  unit: "internal",
  source: `
function Exact(n: int64): int64;
  instruction 'check -9007199254740991, 9007199254740991 // @fault real-too-large';

function Nearest(x: real): int64;
begin Result := NearestEven(x) end;

{ Students write a power as exp(3 * ln(2)). Free Pascal's 80 bits make that 8; doubles give 7.999999999999998. }
function Snapped(power, exponent: real): real;
begin
  Result := power;
  if not (power < 1e11) then exit;
  Result := NearestEven(power);
  if abs(Result - power) > power * exponent * 3e-16 then Result := power
end;

var SeedInUse: cardinal;

{ RandSeed is changed, so that assigning the same seed again is noticed. }
procedure Reseed;
begin
  SeedRandom(RandSeed);
  RandSeed := 4294967295 - RandSeed;
  SeedInUse := RandSeed
end;

{ By repeated squaring. }
function WholePower(base: real; exponent: int64): real;
begin
  if exponent < 0 then exit(1 / WholePower(base, -exponent));
  Result := 1;
  while exponent > 0 do
  begin
    if odd(exponent) then Result := Result * base;
    exponent := ExactQuotient(exponent - exponent mod 2, 2);
    base := base * base
  end
end;

function RealPower(base, exponent: real): real;
begin
  if (abs(exponent) <= maxint) and (Frac(exponent) = 0) then Result := WholePower(base, WholePart(exponent))
  else if (base = 0) and (exponent > 0) then Result := 0
  else if base <= 0 then Fail_bad_argument
  else if exponent = 0.5 then Result := SquareRoot(base)
  else Result := Exp(exponent * Logarithm(base))
end;

function IntegerPower(base, exponent: int64): int64;
begin
  if (exponent < 0) and (abs(base) <> 1) then Result := 0
  else Result := Trunc(WholePower(base, abs(exponent)))
end;
`,
};
