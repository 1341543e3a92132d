// The interpreter's inner loop. It keeps the top of the stack, `pc` (as the current operation), `sp` and `fp` in
// locals, and calls nothing. At anything unusual it goes back to a checkpoint and lets the stepper take over.

import type { Cpu } from "../cpu.ts";
import * as layout from "../memory/layout.ts";
import * as forms from "./operation.ts";
import type { Kinds, Operation, Trace } from "./operation.ts";

// A JavaScript engine folds a module's own constants into the code, but loads imported ones every time.
const { INT, LONG, REAL, UNSET, ADDRESS, STRING, SET, WORD, OFFSET, LENGTH, CELL_WORDS, HEADROOM } = layout;
const { SIZE, LAYOUT, DATA, HEADER_BYTES, THE_STACK, UNSET_BYTE, UNSET_INT } = layout;
const { INLINE, BYTES, INTS, LONGS, REALS, CELLS } = layout;
const { TOP, CONSTANT, FIXED, LOCAL, NUMBERS, LESS, SAME, GREATER, UNORDERED } = forms;

/**
 * Runs from `trace` for at most `budget` instructions, and returns how many the stepper should do next.
 *
 * The top of the stack is `top` and `tag`. If it is no number, `top` is the cell that holds it; that cell cannot
 * change before the value is used, since every store is preceded by writing out the stack.
 */
export function dispatch(
  cpu: Cpu,
  traces: readonly (Trace | undefined)[],
  trace: Trace,
  budget: number,
): number {
  const { bytes, units, words, reals } = cpu.memory;
  const { frames } = cpu;
  const mostDepth = Math.floor(cpu.mostDepth) | 0;
  const base = cpu.base | 0;
  const end = cpu.cell(cpu.capacity) | 0;
  let sp = cpu.cell(cpu.sp) | 0;
  let fp = cpu.cell(cpu.fp) | 0;
  let depth = cpu.depth | 0;
  let fuel = budget | 0;
  let top = 0.5;
  let tag = REAL | 0;
  let pc = 0;
  let stepsForStepper = 0;

  run: for (;;) {
    // One test for the whole trace stands in for the tests on each push, pop, variable and step.
    const first = trace.first;
    if (
      first === undefined || fuel < trace.steps || sp - fp < trace.frameNeeded ||
      sp + trace.roomNeeded > end ||
      fp + trace.lowestLocal < base || sp <= trace.lastGlobal
    ) {
      pc = trace.pc;
      stepsForStepper = first === undefined ? 0 : 1;
      break;
    }

    let operation: Operation = first;
    giveUp: for (;; operation = operation.next) {
      let right = top;
      let rightTag = tag;
      const rightMode = operation.rightMode;
      if (rightMode === CONSTANT) {
        right = operation.rightConstant;
        rightTag = operation.rightTag;
      } else if (rightMode !== TOP) {
        const cell = (rightMode === FIXED ? 0 : rightMode === LOCAL ? fp : sp) + operation.right | 0;
        rightTag = words[cell];
        right = rightTag === INT ? words[cell + WORD | 0] : rightTag < UNSET ? reals[(cell >> 1) + 1] : cell;
      }

      const leftMode = operation.leftMode;
      if (leftMode > CONSTANT) {
        const cell = (leftMode === FIXED ? 0 : leftMode === LOCAL ? fp : sp) + operation.left | 0;
        tag = words[cell];
        top = tag === INT ? words[cell + WORD | 0] : tag < UNSET ? reals[(cell >> 1) + 1] : cell;
      } else if (leftMode === CONSTANT) {
        top = operation.leftConstant;
        tag = operation.leftTag;
      }

      const accepts = operation.accepts;
      if ((tag | rightTag) > accepts) {
        // A whole real is an integer too.
        if ((tag | rightTag) > NUMBERS || (top | 0) !== top || (right | 0) !== right) break;
        top += 0;
        tag = rightTag = INT;
      }

      const kind = operation.kind;
      switch (kind) {
        case 0 satisfies Kinds["move"]:
          break;
        case 1 satisfies Kinds["add"]:
          top += right;
          tag = accepts;
          break;
        case 2 satisfies Kinds["subtract"]:
          top -= right;
          tag = accepts;
          break;
        // Adding 0 turns -0 into 0. Division by zero gives no safe integer, so the range check catches it.
        case 3 satisfies Kinds["multiply"]:
          top = top * right + 0;
          break;
        case 4 satisfies Kinds["multiplyReals"]:
          top *= right;
          tag = REAL;
          break;
        case 5 satisfies Kinds["quotient"]:
          top = Math.trunc(top / right) + 0;
          break;
        case 6 satisfies Kinds["remainder"]:
          top -= Math.trunc(top / right) * right;
          break;
        case 7 satisfies Kinds["divide"]:
          top /= right;
          tag = REAL;
          break;

        case 8 satisfies Kinds["compare"]:
        case 9 satisfies Kinds["equal"]:
        case 10 satisfies Kinds["branch"]: {
          let outcome = UNORDERED | 0;
          if ((tag | rightTag) <= NUMBERS) {
            outcome = top < right ? LESS : top > right ? GREATER : top === right ? SAME : UNORDERED;
          } else if (tag === rightTag) {
            if (tag !== ADDRESS) break giveUp;
            const sameBlock = words[(top | 0) + WORD] === words[(right | 0) + WORD];
            if (sameBlock && words[(top | 0) + OFFSET] === words[(right | 0) + OFFSET]) outcome = SAME;
          }
          const holds = (outcome & operation.outcomes) !== 0;
          if (kind !== (10 satisfies Kinds["branch"])) {
            top = holds ? 1 : 0;
            tag = INT;
            break;
          }
          if (!holds) continue;
          if (operation.target === undefined) break giveUp;
          sp = sp + operation.height | 0;
          fuel = fuel - operation.steps | 0;
          trace = operation.target;
          continue run;
        }

        case 11 satisfies Kinds["load"]:
        case 12 satisfies Kinds["store"]:
        case 13 satisfies Kinds["offset"]: {
          const mode = operation.addressMode;
          if (mode === TOP && tag !== ADDRESS) break giveUp;
          const from = mode === FIXED ? 0 : mode === LOCAL ? fp : mode === TOP ? top | 0 : sp;
          const cell = from + operation.address | 0;
          const index = (right | 0) + operation.bias | 0;
          if (words[cell] !== ADDRESS || rightTag > NUMBERS || (right | 0) !== right) break giveUp;
          if (index < operation.lowIndex || index > operation.highIndex) break giveUp;
          const header = words[cell + WORD | 0];
          const offset = words[cell + OFFSET | 0] + index | 0;
          const size = header === THE_STACK
            ? (sp + operation.height - base) >> 2
            : words[(header >> 2) + SIZE];
          if (offset < 0 || offset >= size) break giveUp;

          if (kind === (13 satisfies Kinds["offset"])) {
            const scratch = operation.left;
            words[scratch] = tag = ADDRESS;
            words[scratch + WORD] = header;
            words[scratch + OFFSET] = offset;
            words[scratch + OFFSET + 1] = 0;
            top = scratch;
            break;
          }

          const isLoad = kind === (11 satisfies Kinds["load"]);
          const packing = words[(header >> 2) + LAYOUT];
          const data = words[(header >> 2) + DATA];
          if (packing === INLINE || packing >= CELLS) {
            const element = (header === THE_STACK ? base : data >> 2) + (offset << 2) | 0;
            if (isLoad) {
              tag = words[element];
              top = tag === INT
                ? words[element + WORD | 0]
                : tag < UNSET
                ? reals[(element >> 1) + 1]
                : element;
              break;
            }
            putTop(words, reals, element, tag, top);
          } else if (packing === INTS) {
            if (isLoad) {
              top = words[(data >> 2) + offset | 0];
              tag = INT;
              if (top === UNSET_INT) break giveUp;
              break;
            }
            if (tag > LONG || (top | 0) !== top || top === UNSET_INT) break giveUp;
            words[(data >> 2) + offset | 0] = top;
          } else if (packing === BYTES) {
            if (isLoad) {
              top = bytes[data + offset | 0];
              tag = INT;
              if (top === UNSET_BYTE) break giveUp;
              break;
            }
            if (tag > LONG || top < 0 || top >= UNSET_BYTE) break giveUp;
            bytes[data + offset | 0] = top;
          } else {
            if (isLoad) {
              top = reals[(data >> 3) + offset | 0];
              tag = packing === REALS ? REAL : LONG;
              if (top !== top) break giveUp;
              break;
            }
            if (tag > NUMBERS || (tag <= LONG) !== (packing === LONGS) || top !== top) break giveUp;
            reals[(data >> 3) + offset | 0] = top;
          }
          continue;
        }

        case 14 satisfies Kinds["jump"]:
          sp = sp + operation.height | 0;
          fuel = fuel - operation.steps | 0;
          trace = operation.target!;
          continue run;
        case 15 satisfies Kinds["call"]:
          if (depth >= mostDepth || sp + operation.height + HEADROOM * CELL_WORDS > end) break giveUp;
          frames[2 * depth] = operation.returnTo;
          frames[2 * depth + 1] = (fp - base) >> 2;
          depth++;
          fp = sp = sp + operation.height | 0;
          fuel = fuel - operation.steps - 1 | 0;
          trace = operation.target!;
          continue run;
        case 16 satisfies Kinds["return"]: {
          const caller = depth > 0 ? traces[frames[2 * depth - 2]] : undefined;
          if (caller === undefined) break giveUp;
          depth--;
          fp = base + (frames[2 * depth + 1] << 2) | 0;
          sp = sp + operation.height | 0;
          fuel = fuel - operation.steps | 0;
          trace = caller;
          continue run;
        }
        case 17 satisfies Kinds["zeros"]:
          for (
            let cell = sp + operation.height, last = cell + operation.left;
            cell < last;
            cell += CELL_WORDS
          ) {
            words[cell] = INT;
            words[cell + WORD] = 0;
          }
          continue;
        case 18 satisfies Kinds["frame"]: {
          const scratch = operation.left;
          words[scratch] = tag = ADDRESS;
          words[scratch + WORD] = THE_STACK;
          words[scratch + OFFSET] = operation.addressMode === LOCAL ? (fp - base) >> 2 : 0;
          words[scratch + OFFSET + 1] = 0;
          top = scratch;
          break;
        }

        case 19 satisfies Kinds["toReal"]:
          tag = REAL;
          break;
        case 20 satisfies Kinds["truncate"]:
          top = Math.trunc(top) + 0;
          tag = LONG;
          break;
        case 21 satisfies Kinds["squareRoot"]:
          top = Math.sqrt(top);
          tag = REAL;
          break;
        case 22 satisfies Kinds["and"]:
          top = top && right ? 1 : 0;
          tag = INT;
          break;
        case 23 satisfies Kinds["or"]:
          top = top || right ? 1 : 0;
          tag = INT;
          break;
        // JavaScript's bit operators have 32 bits, so these work on two halves.
        case 24 satisfies Kinds["bitAnd"]:
          top = (highHalf(top) & highHalf(right)) * HALF + ((top & right) >>> 0);
          break;
        case 25 satisfies Kinds["bitOr"]:
          top = (highHalf(top) | highHalf(right)) * HALF + ((top | right) >>> 0);
          break;
        case 26 satisfies Kinds["bitXor"]:
          top = (highHalf(top) ^ highHalf(right)) * HALF + ((top ^ right) >>> 0);
          break;
        case 27 satisfies Kinds["shiftLeft"]:
          if (right < 0 || right > 31) break giveUp;
          top *= (1 << right) >>> 0;
          break;
        case 28 satisfies Kinds["shiftRight"]:
          if (right < 0 || right > 31 || top < 0) break giveUp;
          top = Math.trunc(top / ((1 << right) >>> 0));
          break;

        case 29 satisfies Kinds["length"]:
          if (tag !== STRING) break giveUp;
          top = words[(top | 0) + LENGTH];
          tag = INT;
          break;
        case 30 satisfies Kinds["character"]:
          if (tag !== STRING || rightTag > LONG || right < 0 || right >= words[(top | 0) + LENGTH]) {
            break giveUp;
          }
          top = units[((words[(top | 0) + WORD] + HEADER_BYTES) >> 1) + (right | 0)];
          tag = INT;
          break;
        case 31 satisfies Kinds["member"]: {
          if (tag > LONG || rightTag !== SET || top < 0 || top > 255) break giveUp;
          const word = top >> 5;
          const rest = words[(right | 0) + WORD];
          const bits = word < 2
            ? words[(right | 0) + OFFSET + word]
            : rest === 0
            ? 0
            : words[(rest >> 2) + word];
          top = (bits >> top) & 1;
          break;
        }
        case 32 satisfies Kinds["leave"]:
          break giveUp;
      }

      if (operation.isChecked && !(top >= operation.low && top <= operation.high && tag <= NUMBERS)) break;
      const mode = operation.resultMode;
      if (mode !== TOP) {
        putTop(
          words,
          reals,
          (mode === FIXED ? 0 : mode === LOCAL ? fp : sp) + operation.result | 0,
          tag,
          top,
        );
      }
    }

    const { checkpoint } = operation;
    pc = checkpoint.pc;
    sp += checkpoint.height;
    fuel -= checkpoint.steps;
    stepsForStepper = operation.steps - checkpoint.steps;
    break;
  }

  cpu.pc = pc;
  cpu.sp = (sp - base) >> 2;
  cpu.fp = (fp - base) >> 2;
  cpu.depth = depth;
  cpu.steps += budget - fuel;
  return stepsForStepper;
}

// These two are small enough for the engine to inline.

const HALF = 2 ** 32;

function highHalf(integer: number): number {
  return Math.floor(integer / HALF);
}

function putTop(words: Int32Array, reals: Float64Array, cell: number, tag: number, top: number): void {
  const word = top | 0;
  if (tag <= LONG && word === top) {
    words[cell] = INT;
    words[cell + WORD | 0] = word;
  } else if (tag <= NUMBERS) {
    words[cell] = tag <= LONG ? LONG : REAL;
    reals[(cell >> 1) + 1] = top;
  } else {
    for (let part = 0; part < CELL_WORDS; part++) words[cell + part | 0] = words[word + part | 0];
  }
}
