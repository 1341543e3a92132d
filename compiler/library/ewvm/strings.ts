// The EWVM can join strings and look into them, but cannot compare or cut them, or make one of a character.

import type { Section } from "../section.ts";

/** The characters that a `pushs` can hold: ASCII, and Latin-1 for the accented letters. */
function characterCases(): string {
  const codes = Array.from({ length: 256 }, (_, code) => code)
    .filter((code) => code === 9 || code === 10 || (code >= 32 && code < 127) || code > 160);
  return codes.map((code) => `${code}: Result := ''#${code};`).join("\n");
}

export const STRINGS: Section = {
  unit: "internal",
  get source(): string {
    return `
function CharToString(c: char): string;
begin
  case ord(c) of
    ${characterCases()}
    { The look-alike that the back end stores for a quote. }
    $FF02: Result := '"';
  else
    Fail_ewvm_character
  end
end;

function CodeAt(s: string; offset: integer): integer; instruction 'charat';

function CompareStrings(a, b: string): integer;
var offset, common, difference: integer;
begin
  common := length(a);
  if length(b) < common then common := length(b);
  for offset := 0 to common - 1 do
  begin
    difference := CodeAt(a, offset) - CodeAt(b, offset);
    if difference <> 0 then exit(2 * ord(difference > 0) - 1)
  end;
  Result := ord(length(a) > common) - ord(length(b) > common)
end;

function Substring(s: string; offset, count: int64): string;
var last, i: int64;
begin
  if (offset = 0) and (count >= length(s)) then exit(s);
  last := offset + count;
  if last > length(s) then last := length(s);
  Result := '';
  for i := offset to last - 1 do Result := Result + chr(CodeAt(s, i))
end;

function OffsetOf(s, part: string; from: int64): integer;
var start, matched: integer;
begin
  for start := from to length(s) - length(part) do
  begin
    matched := 0;
    while CodeAt(s, start + matched) = CodeAt(part, matched) do
    begin
      inc(matched);
      if matched = length(part) then exit(start)
    end
  end;
  Result := -1
end;

function SetCharAt(s: string; offset: integer; c: char): string;
begin
  CodeAt(s, offset);
  Result := Substring(s, 0, offset) + c + Substring(s, offset + 1, maxint)
end;

function Spaces(count: int64): string;
begin Result := Repeated(' ', count) end;

{ There are no files here, so the channel is always the output. }
procedure PutString(value: string; width, channel: int64);
begin
  if width > length(value) then WriteSpaces(width - length(value));
  Emit(value)
end;

procedure PutInteger(value, width, channel: int64);
begin PutString(IntegerText(value), width, channel) end;

procedure PutChar(value: char; width, channel: int64);
begin
  WriteSpaces(width - 1);
  WriteChar(value)
end;

procedure WriteSpaces(count: int64);
begin
  while count > 3 do begin Emit('    '); dec(count, 4) end;
  if count > 1 then begin Emit('  '); dec(count, 2) end;
  if count > 0 then Emit(' ')
end;

procedure Emit(s: string); instruction 'writes';
`;
  },
};
