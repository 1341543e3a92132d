// Divides the stack into the frames of its calls, and names each cell after the variable that it holds.

import type { Value } from "../../vm/mod.ts";
import { showNumber } from "./notation.ts";
import type { Variable } from "./scopes.ts";
import type { Session } from "./session.ts";
import { CELL, sizeOf, type Type } from "./types.ts";

export interface StackCell {
  readonly index: number;
  readonly value: Value;
  /** Such as `total` or `origin.x`; empty for a value that is still being worked out. */
  readonly name: string;
  readonly type: Type;
}

export interface StackFrame {
  readonly level: number;
  /** Newest first. */
  readonly cells: readonly StackCell[];
}

/** Calls that keep nothing on the stack take no cells, so the frames need a limit of their own. */
const MOST_FRAMES = 100;

/** The frames that hold the `top` newest cells and the `bottom` oldest, innermost first. */
export function stackPicture(session: Session, top: number, bottom: number): StackFrame[] {
  const { sp, depth } = session.inspector;
  const isShown = (index: number): boolean => index >= sp - top || index < bottom;
  const frames: StackFrame[] = [];
  let end = sp;
  for (let level = 0; level < Math.min(depth, MOST_FRAMES) && end > sp - top; level++) {
    const start = Math.min(end, startOf(session, level));
    frames.push(frameOf(session, level, descending(end, Math.max(start, sp - top))));
    end = start;
  }
  const mainEnd = depth === 0 ? sp : Math.min(end, startOf(session, depth - 1));
  const indexes = new Set([
    ...descending(mainEnd, Math.max(0, mainEnd - top)),
    ...descending(Math.min(mainEnd, bottom), 0),
  ]);
  return [...frames, frameOf(session, depth, [...indexes].filter(isShown))];
}

/** A call's arguments and result lie under its frame pointer, but a reader thinks of them as its own. */
function startOf({ scopes, inspector }: Session, level: number): number {
  const indexes = scopes.locals(inspector, level).map(({ address }) => address.index);
  return Math.max(0, indexes.reduce((lowest, index) => Math.min(lowest, index), inspector.frame(level).fp));
}

function descending(end: number, start: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, count) => end - 1 - count);
}

function frameOf({ scopes, inspector }: Session, level: number, indexes: readonly number[]): StackFrame {
  const variables = scopes.owned(inspector, level);
  const cells = indexes.map((index) => ({
    index,
    value: inspector.stackCell(index),
    ...nameCell(variables, index),
  }));
  return { level, cells };
}

function nameCell(variables: readonly Variable[], index: number): { name: string; type: Type } {
  const variable = variables.find(({ address, type }) => holds(address.index, type, index));
  return variable
    ? namePart(variable.name, variable.type, index - variable.address.index)
    : { name: "", type: CELL };
}

/** The name and type of the cell at an offset in a value. */
export function namePart(name: string, type: Type, offset: number): { name: string; type: Type } {
  if (type.kind === "open array") return { name: offset === 0 ? name : `length(${name})`, type: CELL };
  if (type.kind === "array") {
    const size = sizeOf(type.element);
    const index = showNumber(type.low + Math.floor(offset / size), type.index);
    return namePart(`${name}[${index}]`, type.element, offset % size);
  }
  const field = type.kind === "record" &&
    type.fields.find((field) => holds(field.offset, field.type, offset));
  return field ? namePart(`${name}.${field.name}`, field.type, offset - field.offset) : { name, type };
}

function holds(start: number, type: Type, index: number): boolean {
  return index >= start && index < start + sizeOf(type);
}
