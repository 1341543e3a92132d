// The extension instructions that deal with the outside, as plain functions of their operands. They know
// nothing of how the machine stores a cell, so every engine can call them.

import { abridge } from "../../asm/messages/mod.ts";
import { fault } from "../fault.ts";
import type { Input } from "./input.ts";
import { parseInteger, parseReal, scanNumber } from "./read_number.ts";
import type { World } from "./world.ts";
import { formatReal, REAL_STYLES, type RealStyle, writeReal } from "./write_real.ts";

export function putInteger(world: World, value: number, width: number, channel: number): void {
  world.writer(channel).writeInteger(value, width);
}

export function putCharacter(world: World, code: number, width: number, channel: number): void {
  const output = world.writer(channel);
  output.writeSpaces(width - 1);
  output.writeCharacter(code);
}

export function putString(world: World, text: string, width: number, channel: number): void {
  const output = world.writer(channel);
  output.writeSpaces(width - text.length);
  output.write(text);
}

export function putReal(
  world: World,
  value: number,
  width: number,
  decimals: number,
  style: number,
  channel: number,
): void {
  writeReal(world.writer(channel), value, width, decimals, realStyle(style));
}

export function realToString(value: number, width: number, decimals: number, style: number): string {
  return formatReal(value, width, decimals, realStyle(style));
}

export function getInteger(world: World, channel: number): number {
  const input = world.reader(channel);
  if (!findNumber(input)) return 0;
  const value = scanNumber(input, false);
  return Number.isNaN(value) ? parseWord(world, input, parseInteger, "not-an-integer") : value;
}

export function getReal(world: World, channel: number): number {
  const input = world.reader(channel);
  if (!findNumber(input)) return 0;
  const value = scanNumber(input, true);
  return Number.isNaN(value) ? parseWord(world, input, parseReal, "not-a-number") : value;
}

export function peekCharacter(world: World, channel: number): number {
  const input = world.reader(channel);
  input.isWatchedForEnd = true;
  return input.peek();
}

function realStyle(style: number): RealStyle {
  if (REAL_STYLES[style]) return REAL_STYLES[style];
  throw fault("check-failed", { value: style, low: 0, high: REAL_STYLES.length - 1 });
}

/**
 * `while not eof do read(n)` goes round once more for the last line's end, and Free Pascal then reads 0. So
 * the end of the input is an error only for a program that was not looking out for it.
 */
function findNumber(input: Input): boolean {
  if (input.skipBlanks()) return true;
  if (input.isWatchedForEnd) return false;
  throw fault("input-ended", {});
}

function parseWord(
  world: World,
  input: Input,
  parse: (word: string) => number,
  code: "not-an-integer" | "not-a-number",
): number {
  const word = input.readWord();
  const value = parse(word);
  if (!Number.isNaN(value)) return value;
  world.fail(fault(code, { text: abridge(word) }));
  return 0;
}
