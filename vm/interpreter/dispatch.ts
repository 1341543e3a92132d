// The interpreter's inner loop. It keeps the top of the stack, `pc` (as the current operation), `sp` and `fp` in
// locals, and calls nothing. At anything unusual it goes back to a checkpoint and lets the stepper take over.

import type { Cpu } from "../cpu.ts";
import {
  ADDRESS,
  BYTES,
  CALL_WORDS,
  CELL_WORDS,
  CELLS,
  DATA,
  HEADER_BYTES,
  HEADROOM,
  INLINE,
  INT,
  INTS,
  LAYOUT,
  LENGTH,
  LONG,
  LONGS,
  OFFSET,
  REAL,
  REALS,
  SET,
  SIZE,
  STRING,
  THE_STACK,
  UNSET,
  UNSET_BYTE,
  UNSET_INT,
  WORD,
} from "../memory/layout.ts";
import {
  BRANCH_SHORTCUT,
  CONSTANT,
  ELEMENT,
  FIXED,
  GREATER,
  IS_SAFE,
  type Kinds,
  LESS,
  LOCAL,
  NO_SHORTCUT,
  NUMBERS,
  type Operation,
  SAME,
  TOP,
  type Trace,
  UNCHECKED,
  UNORDERED,
} from "./operation.ts";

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
  const firstCall = cpu.calls | 0;
  const callsEnd = cpu.call(cpu.mostDepth) | 0;
  const base = cpu.base | 0;
  const end = cpu.cell(cpu.capacity) | 0;
  let sp = cpu.cell(cpu.sp) | 0;
  let fp = cpu.cell(cpu.fp) | 0;
  let call = cpu.call(cpu.depth) | 0;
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
      const { leftMode, rightMode } = operation;

      // Shortcuts. When an operand is no INT after all, the general way below takes over.
      shortcut: if (operation.shortcut !== NO_SHORTCUT) {
        let { left, right } = operation;
        if (leftMode !== CONSTANT) {
          const cell = cellAt(leftMode, left, fp, sp);
          if (words[cell] !== INT) break shortcut;
          left = words[cell + WORD | 0];
        }
        if (rightMode !== CONSTANT) {
          const cell = cellAt(rightMode, right, fp, sp);
          if (words[cell] !== INT) break shortcut;
          right = words[cell + WORD | 0];
        }
        if (operation.shortcut === BRANCH_SHORTCUT) {
          if (((left < right ? LESS : left > right ? GREATER : SAME) & operation.outcomes) === 0) continue;
          if (operation.target === undefined) break;
          sp = sp + operation.height | 0;
          fuel = fuel - operation.steps | 0;
          trace = operation.target;
          continue run;
        }
        const sum = left + right | 0;
        if (((sum ^ left) & (sum ^ right)) < 0) break shortcut;
        const cell = cellAt(operation.resultMode, operation.result, fp, sp);
        words[cell] = INT;
        words[cell + WORD | 0] = sum;
        continue;
      }

      // Fetch the operands.
      let right = top;
      let rightTag = tag;
      if (leftMode > CONSTANT) {
        const cell = cellAt(leftMode, operation.left, fp, sp);
        tag = words[cell];
        top = tag === INT ? words[cell + WORD | 0] : tag < UNSET ? reals[(cell >> 1) + 1 | 0] : cell;
      } else if (leftMode === CONSTANT) {
        top = operation.leftConstant;
        tag = operation.leftTag;
      }

      const kind = operation.kind;
      if (rightMode === CONSTANT) {
        right = operation.rightConstant;
        rightTag = operation.rightTag;
      } else if (rightMode === ELEMENT) {
        const { element } = operation;
        let { index } = element;
        if (element.indexMode > CONSTANT) {
          const cell = cellAt(element.indexMode, index, fp, sp);
          if (words[cell] !== INT) break;
          index = words[cell + WORD | 0];
        } else if (element.indexMode === TOP) {
          index = right | 0;
          if (rightTag > NUMBERS || index !== right) break;
        }
        if (index < element.low || index > element.high) break;
        if (element.scale !== 0) {
          const cell = cellAt(element.rowMode, element.row, fp, sp);
          const row = words[cell + WORD | 0];
          if (words[cell] !== INT || row < element.lowRow || row > element.highRow) break;
          index = index + Math.imul(row, element.scale) | 0;
        }
        if (element.addressMode === TOP && rightTag !== ADDRESS) break;
        const address = element.addressMode === TOP
          ? right | 0
          : cellAt(element.addressMode, element.address, fp, sp);
        if (words[address] !== ADDRESS) break;
        const header = words[address + WORD | 0] >> 2;
        const offset = words[address + OFFSET | 0] + index + element.bias | 0;
        const isOnStack = header === THE_STACK >> 2;
        if (
          offset < 0 || offset >= (isOnStack ? (sp + element.height - base) >> 2 : words[header + SIZE | 0])
        ) break;
        const packing = words[header + LAYOUT | 0];
        const data = isOnStack ? base << 2 : words[header + DATA | 0];
        const hasCells = packing === INLINE || packing >= CELLS;

        if (kind === (12 satisfies Kinds["store"])) {
          if (hasCells) {
            putTop(words, reals, (data >> 2) + (offset << 2) | 0, tag, top);
          } else if (packing === INTS) {
            if (tag > LONG || (top | 0) !== top || (top | 0) === UNSET_INT) break;
            words[(data >> 2) + offset | 0] = top;
          } else if (packing === BYTES) {
            if (tag > LONG || top < 0 || top >= UNSET_BYTE) break;
            bytes[data + offset | 0] = top;
          } else {
            if (tag > NUMBERS || (tag <= LONG) !== (packing === LONGS) || top !== top) break;
            reals[(data >> 3) + offset | 0] = top;
          }
          continue;
        } else if (kind === (13 satisfies Kinds["offset"])) {
          right = putAddress(words, operation.left, header << 2, offset);
          rightTag = ADDRESS;
        } else if (hasCells) {
          const cell = (data >> 2) + (offset << 2) | 0;
          rightTag = words[cell];
          right = rightTag === INT
            ? words[cell + WORD | 0]
            : rightTag < UNSET
            ? reals[(cell >> 1) + 1 | 0]
            : cell;
        } else if (packing <= INTS) {
          const value = packing === INTS ? words[(data >> 2) + offset | 0] : bytes[data + offset | 0];
          if (value === (packing === INTS ? UNSET_INT : UNSET_BYTE)) break;
          right = value;
          rightTag = INT;
        } else {
          right = reals[(data >> 3) + offset | 0];
          rightTag = packing === REALS ? REAL : LONG;
          if (right !== right) break;
        }
      } else if (rightMode !== TOP) {
        const cell = cellAt(rightMode, operation.right, fp, sp);
        rightTag = words[cell];
        right = rightTag === INT
          ? words[cell + WORD | 0]
          : rightTag < UNSET
          ? reals[(cell >> 1) + 1 | 0]
          : cell;
      }

      const accepts = operation.accepts;
      if ((tag | rightTag) > accepts) {
        // A whole real is an integer too.
        if ((tag | rightTag) > NUMBERS || (top | 0) !== top || (right | 0) !== right) break;
        top += 0;
        tag = rightTag = INT;
      }

      // Compute.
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
        case 13 satisfies Kinds["offset"]:
          top = right;
          tag = rightTag;
          break;

        case 14 satisfies Kinds["jump"]:
          sp = sp + operation.height | 0;
          fuel = fuel - operation.steps | 0;
          trace = operation.target!;
          continue run;
        case 15 satisfies Kinds["call"]:
          if (call >= callsEnd || sp + operation.height + HEADROOM * CELL_WORDS > end) break giveUp;
          words[call] = operation.returnTo;
          words[call + 1] = (fp - base) >> 2;
          call += CALL_WORDS;
          fp = sp = sp + operation.height | 0;
          fuel = fuel - operation.steps - 1 | 0;
          trace = operation.target!;
          continue run;
        case 16 satisfies Kinds["return"]: {
          const caller = call > firstCall ? traces[words[call - CALL_WORDS]] : undefined;
          if (caller === undefined) break giveUp;
          call -= CALL_WORDS;
          fp = base + (words[call + 1] << 2) | 0;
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
        case 18 satisfies Kinds["frame"]:
          top = putAddress(words, operation.left, THE_STACK, right === 0 ? 0 : (fp - base) >> 2);
          tag = ADDRESS;
          break;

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
          top = (highHalf(top) & highHalf(right)) * 2 ** 32 + ((top & right) >>> 0);
          break;
        case 25 satisfies Kinds["bitOr"]:
          top = (highHalf(top) | highHalf(right)) * 2 ** 32 + ((top | right) >>> 0);
          break;
        case 26 satisfies Kinds["bitXor"]:
          top = (highHalf(top) ^ highHalf(right)) * 2 ** 32 + ((top ^ right) >>> 0);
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

      // Check the result, and store it.
      const { check, resultMode } = operation;
      if (check !== UNCHECKED) {
        const isInRange = check === IS_SAFE
          ? Math.abs(top) < 2 ** 53
          : top >= operation.low && top <= operation.high;
        if (!isInRange || tag > NUMBERS) break;
      }
      if (resultMode !== TOP) putTop(words, reals, cellAt(resultMode, operation.result, fp, sp), tag, top);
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
  cpu.depth = (call - firstCall) >> 1;
  cpu.steps += budget - fuel;
  return stepsForStepper;
}

// The rest is small enough for the engine to inline.

function cellAt(mode: number, offset: number, fp: number, sp: number): number {
  return (mode === LOCAL ? fp : mode === FIXED ? 0 : sp) + offset | 0;
}

function putAddress(words: Int32Array, cell: number, header: number, offset: number): number {
  words[cell] = ADDRESS;
  words[cell + WORD] = header;
  words[cell + OFFSET] = offset;
  words[cell + OFFSET + 1] = 0;
  return cell;
}

function highHalf(integer: number): number {
  return Math.floor(integer / 2 ** 32);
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
    words[cell] = tag;
    words[cell + WORD | 0] = words[word + WORD | 0];
    words[cell + OFFSET | 0] = words[word + OFFSET | 0];
    words[cell + OFFSET + 1 | 0] = words[word + OFFSET + 1 | 0];
  }
}
