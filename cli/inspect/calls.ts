// Describes the calls in progress, for `backtrace` and for the playground's picture of the stack.

import { showValue } from "./notation.ts";
import type { Session } from "./session.ts";

/** A long argument would crowd out the rest of the line. */
const PARTS_OF_ARGUMENT = 4;

/** The name of the routine that a level is running. */
export function nameOfCall({ code, inspector }: Session, level: number): string {
  const { pc } = inspector.frame(level);
  const name = code.routineName(code.routineAt(pc));
  if (name !== "" || level === inspector.depth) return name || "main";
  // Hand-written assembly names no routines, but its calls name their labels.
  const call = inspector.frame(level + 1).pc;
  const text = [call, call - 1].filter((pc) => pc >= 0).map((pc) => inspector.instructionAt(pc)).join(" ");
  return /^(?:call pusha|CHPR|CFUN) (\w+)/i.exec(text)?.[1] ?? "a routine";
}

/** A call as the source would write it, with the present values of its parameters: `gcd(a = 12, b = 18)`. */
export function showCall(session: Session, level: number): string {
  const { scopes, inspector } = session;
  const parameters = scopes.locals(inspector, level)
    .filter(({ role }) => role === "parameter")
    .map((parameter) => `${parameter.name} = ${showValue(inspector, parameter, PARTS_OF_ARGUMENT)}`);
  return nameOfCall(session, level) + (parameters.length > 0 ? `(${parameters.join(", ")})` : "");
}

/** The levels worth showing: all, or the innermost `most` and the main program. */
export function levelsToShow({ inspector }: Session, most: number): number[] {
  const levels = Array.from({ length: Math.min(inspector.depth, most) }, (_, level) => level);
  return [...levels, inspector.depth];
}
