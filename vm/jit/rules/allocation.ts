// Making and freeing small blocks.

import {
  CELL_BYTES,
  DATA,
  FREED,
  GAP_END,
  GAP_START,
  HEADER_BYTES,
  INLINE,
  LARGE_BLOCK,
  LAYOUT,
  SIZE,
  UNSET,
} from "../../memory/layout.ts";
import { byteOf, confine } from "../cells.ts";
import type { Emitter } from "../emitter.ts";
import { type Address, constant, pairOf } from "../values.ts";
import { type Code, I32, i32, i64 } from "../wasm/code.ts";
import type { Context, Rules } from "./context.ts";

const ZERO = i32.const(0);

/** Takes `bytes` from the heap's current gap, as `Heap.allocate` does, if `fits` holds. */
export function gapFor(out: Emitter, bytes: Code): { fits: Code; take(): Code } {
  const start = out.bind(I32, i32.load(ZERO, byteOf(GAP_START)));
  const end = out.bind(I32, i32.add(start, bytes));
  return {
    fits: i32.le(end, i32.load(ZERO, byteOf(GAP_END))),
    take(): Code {
      out.emit(i32.store(ZERO, byteOf(GAP_START), end));
      return start;
    },
  };
}

function allocate(at: Context): void {
  const { out, operand: size } = at;
  if (size < 0 || size >= LARGE_BLOCK || at.cpu.blockOrder) {
    at.delegate();
    return at.commit();
  }
  const gap = gapFor(out, i32.const(HEADER_BYTES + size * CELL_BYTES));
  at.fastOrDelegated(at.frame.clone(), gap.fits, () => {
    const header = gap.take();
    out.emit(
      i64.store(header, byteOf(SIZE), pairOf(i32.const(size), i32.const(INLINE))),
      i32.store(header, byteOf(DATA), i32.add(header, i32.const(HEADER_BYTES))),
    );
    for (let cell = 0; cell < size; cell++) {
      out.emit(i64.store(header, HEADER_BYTES + cell * CELL_BYTES, i64.const(UNSET)));
    }
    return { kind: "address", header, offset: constant(0) };
  });
  const made = at.frame.facts.get(at.frame.height - 1) as Address;
  at.frame.refine(made, { ...made, offset: constant(0), inlineCells: size });
}

function free(at: Context): void {
  const { out } = at;
  const { header, offset } = at.popAddress();
  confine(out, offset, { min: 0, max: 0 });
  // The stack's layout comes after FREED, so this refuses it too.
  out.exitIf(i32.ge(i32.load(header, byteOf(LAYOUT)), i32.const(FREED)));
  out.emit(i64.store(header, byteOf(SIZE), pairOf(ZERO, i32.const(FREED))));
  at.commit();
  at.frame.forget();
}

export const ALLOCATION_RULES: Rules = { alloc: allocate, free };
