import type { Inspector } from "../../vm/mod.ts";
import type { CodeMap } from "./code_map.ts";

/** How control came to a line: from another, round a loop, into a call, or back from one in mid-line. */
export type Arrival = "line" | "loop" | "call" | "return";

/** Follows a machine one instruction at a time and tells when it comes to a line. */
export class LineTracker {
  readonly #code: CodeMap;
  readonly #inspector: Inspector;
  // Of the last instruction that had a line.
  #line = 0;
  #depth = 0;
  #pc = -1;

  constructor(code: CodeMap, inspector: Inspector) {
    this.#code = code;
    this.#inspector = inspector;
    const level = levelWithLine(code, inspector);
    if (level === undefined) return;
    this.#pc = inspector.frame(level).pc;
    this.#line = code.lineAt(this.#pc);
    this.#depth = inspector.depth - level;
  }

  /** Call it after each step. Code with no line is passed over, as if it were part of the line that uses it. */
  arrival(): Arrival | undefined {
    const { pc, depth } = this.#inspector;
    const line = this.#code.lineAt(pc);
    if (line === 0) return undefined;
    const arrival = this.#classify(pc, depth, line);
    this.#line = line;
    this.#depth = depth;
    this.#pc = pc;
    return arrival;
  }

  #classify(pc: number, depth: number, line: number): Arrival | undefined {
    if (depth > this.#depth) return "call";
    if (depth < this.#depth) return this.#code.lineAt(pc - 1) === line ? "return" : "line";
    if (line !== this.#line) return pc <= this.#pc ? "loop" : "line";
    return pc <= this.#pc && this.#isAllOneLine(pc, this.#pc) ? "loop" : undefined;
  }

  /** A loop on one line stops each time round. A jump from a longer loop's counting to its test does not. */
  #isAllOneLine(first: number, last: number): boolean {
    for (let pc = first; pc < last; pc++) {
      if (this.#code.lineAt(pc) > 0 && this.#code.lineAt(pc) !== this.#line) return false;
    }
    return true;
  }
}

/** The innermost call that is at a line of the program, and so not inside the run-time library. */
export function levelWithLine(code: CodeMap, inspector: Inspector): number | undefined {
  for (let level = 0; level <= inspector.depth; level++) {
    if (code.lineAt(inspector.frame(level).pc) > 0) return level;
  }
  return undefined;
}
