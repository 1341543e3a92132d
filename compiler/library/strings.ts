// The string routines that need no `uses`.

import type { Section } from "./section.ts";

export const STRINGS: Section = {
  unit: "system",
  source: `
{ What ends a line. }
const LineEnding = #10;
const sLineBreak = #10;

{ The count characters from position from, or as many of them as exist. }
function Copy(s: string; from: int64; count: int64 = maxint): string;
begin
  if from < 1 then from := 1;
  Result := Substring(s, from - 1, count)
end;

{ The first position, at or after from, where part stands in s; 0 if there is none. }
function Pos(part, s: string; from: int64 = 1): integer;
begin
  if (length(part) = 0) or (from < 1) then Result := 0
  else Result := OffsetOf(s, part, from - 1) + 1
end;

{ Puts part into s before a position. }
procedure Insert(part: string; var s: string; position: int64);
begin
  if position < 1 then position := 1;
  s := Substring(s, 0, position - 1) + part + Substring(s, position - 1, maxint)
end;

{ Takes count characters out of s. }
procedure Delete(var s: string; from, count: int64);
begin
  if (from >= 1) and (from <= length(s)) and (count > 0) then
    s := Substring(s, 0, from - 1) + Substring(s, from - 1 + count, maxint)
end;

{ With a to z in capitals. }
function UpCase(c: char): char; overload;
begin if (c >= 'a') and (c <= 'z') then Result := chr(ord(c) - 32) else Result := c end;
function UpCase(s: string): string; overload;
var c: char;
begin
  Result := '';
  for c in s do Result := Result + UpCase(c)
end;

{ With A to Z in small letters. }
function LowerCase(c: char): char; overload;
begin if (c >= 'A') and (c <= 'Z') then Result := chr(ord(c) + 32) else Result := c end;
function LowerCase(s: string): string; overload;
var c: char;
begin
  Result := '';
  for c in s do Result := Result + LowerCase(c)
end;

{ One character, count times. }
function StringOfChar(c: char; count: int64): string;
begin Result := Repeated(c, count) end;

{ That many spaces. }
function Space(count: int64): string;
begin Result := Spaces(count) end;

{ The last count hexadecimal digits. }
function HexStr(value: int64; count: integer): string;
begin Result := LastDigits(value, 16, count) end;

{ The last count octal digits. }
function OctStr(value: int64; count: integer): string;
begin Result := LastDigits(value, 8, count) end;

{ The last count binary digits. }
function BinStr(value: int64; count: integer): string;
begin Result := LastDigits(value, 2, count) end;
`,
};

export const STRING_INTERNALS: Section = {
  unit: "internal",
  source: `
function Repeated(part: string; count: int64): string;
begin
  Result := '';
  while count > 0 do
  begin
    Result := Result + part;
    dec(count)
  end
end;

function Spaces(count: int64): string;
const Blanks = '                                ';
begin
  if count <= length(Blanks) then Result := Substring(Blanks, 0, count) else Result := Repeated(' ', count)
end;

function Padded(s: string; width: int64): string;
begin if width > length(s) then Result := Spaces(width - length(s)) + s else Result := s end;

function ZeroPadded(digits: string; width: int64): string;
begin Result := Repeated('0', width - length(digits)) + digits end;

{ A negative value is in two's complement. }
function LastDigits(value: int64; base, count: integer): string;
const Digits = '0123456789ABCDEF';
var place, digit: integer;
begin
  Result := '';
  for place := 1 to count do
  begin
    digit := (value mod base + base) mod base;
    Result := Digits[digit + 1] + Result;
    value := ExactQuotient(value - digit, base)
  end
end;

procedure SetStringLength(var s: string; count: int64);
begin s := Substring(s, 0, count) + Space(count - length(s)) end;

function CharsToString(const characters: array of char): string;
var c: char;
begin
  Result := '';
  for c in characters do Result := Result + c
end;

{ Free Pascal takes an array of characters that is indexed from 0 for a C string. }
function CharsBeforeNull(const characters: array of char): string;
var c: char;
begin
  Result := '';
  for c in characters do
    if c = #0 then break else Result := Result + c
end;

{ For two arrays of one length: negative, zero or positive as the first sorts before, with or after the second. }
function CompareChars(const first, second: array of char): int64;
var i: integer;
begin
  for i := 0 to high(first) do
    if first[i] <> second[i] then exit(ord(first[i]) - ord(second[i]));
  Result := 0
end;

procedure StringToChars(s: string; var characters: array of char);
var i: integer;
begin
  for i := 0 to high(characters) do characters[i] := CharAt(s, i + 1)
end;
`,
};
