// Making addresses, going through them, and making and freeing blocks.

import {
  CELL_BYTES,
  DATA,
  FREED,
  FROZEN,
  GAP_END,
  GAP_START,
  HEADER_BYTES,
  INLINE,
  LARGE_BLOCK,
  LAYOUT,
  SIZE,
  STRING,
  THE_STACK,
  UNSET,
} from "../../memory/layout.ts";
import { byteOf, confine } from "../cells.ts";
import type { Emitter } from "../emitter.ts";
import type { Slot } from "../frame.ts";
import { bit } from "../profile.ts";
import {
  type Address,
  constant,
  constantOf,
  EVERY_TAG,
  INT32,
  type Integer,
  integer,
  pairOf,
  toRaw,
  type Value,
} from "../values.ts";
import { type Code, control, I32, i32, I64, i64 } from "../wasm/code.ts";
import type { Context, Rules } from "./context.ts";
import {
  loadElement,
  mayBeOnStack,
  proveInline,
  requireElement,
  shifted,
  storeElement,
  withElement,
} from "./elements.ts";

/** A record of up to this many cells is copied without calling the stepper. */
const SHORT_COPY = 12;

const ZERO = i32.const(0);

function stackAddress(offset: Integer, slot?: Slot): Address {
  return { kind: "address", header: i32.const(THE_STACK), offset, isOnStack: true, slot };
}

function frameAddress({ frame, out }: Context, slot: Slot): Address {
  const { slots } = frame;
  const offset = slots.fixedFp === undefined
    ? integer(out.bind(I64, slots.indexOf(slot)), { min: -1, max: INT32.max })
    : constant(slots.fixedFp + slot);
  return stackAddress(offset, slot);
}

/** The variable that an access names, if that can be told now: many compilers write `pushfp` `load -1`. */
function variableAt({ frame }: Context, address: Address, shift: Integer): Slot | undefined {
  const { slots, height } = frame;
  const distance = constantOf(shift);
  if (!address.isOnStack || distance === undefined) return undefined;
  const index = constantOf(address.offset);
  if (slots.fixedFp !== undefined && index !== undefined) {
    return index + distance >= 0 && slots.global(index + distance) < height
      ? slots.global(index + distance)
      : undefined;
  }
  const slot = address.slot === undefined ? Infinity : address.slot + distance;
  return slot < height && slot > -LARGE_BLOCK ? slot : undefined;
}

function load(at: Context, address: Address, shift: Integer, tags: number): Value {
  const slot = variableAt(at, address, shift);
  if (slot !== undefined) return at.frame.read(slot, tags);
  const index = shifted(at, address, shift);
  const read = withElement(
    at,
    proveInline(at, address, index),
    index,
    (layout, place) => loadElement(at.out, layout, place, tags),
  );
  return read!;
}

/** Stores, and tells whether any cell of the stack may have changed unseen. */
function store(at: Context, address: Address, shift: Integer, value: Value, tags: number): boolean {
  const slot = variableAt(at, address, shift);
  if (slot !== undefined) {
    at.frame.write(slot, value);
    return false;
  }
  const index = shifted(at, address, shift);
  withElement(
    at,
    proveInline(at, address, index),
    index,
    (layout, place) => storeElement(at.out, layout, place, value, tags),
  );
  return mayBeOnStack(at, address);
}

function loadThrough(at: Context, shift: Integer): void {
  at.frame.push(load(at, at.popAddress(), shift, at.site.result));
}

function storeThrough(at: Context, popShift: () => Integer): void {
  const value = at.narrowed(at.pop());
  const tags = at.seen;
  const shift = popShift();
  const isUnseen = store(at, at.popAddress(), shift, value, tags);
  at.commit();
  if (isUnseen) at.frame.forget();
}

function padd(at: Context): void {
  const { out, frame } = at;
  const shift = at.popInteger();
  const address = at.popAddress();
  const index = shifted(at, address, shift);
  const distance = constantOf(shift);
  const slot = address.slot === undefined || distance === undefined ? undefined : address.slot + distance;
  if (!mayBeOnStack(at, address)) {
    return frame.push({ ...address, offset: requireElement(at, address, index) });
  }
  const offset = confine(out, index, INT32);
  if (!address.isOnStack) {
    const inHeap = out.capture(() => requireElement(at, address, offset));
    out.emit(control.if(i32.ne(address.header, i32.const(THE_STACK)), inHeap));
  }
  frame.push({ ...address, offset, slot });
}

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

/** Marks a string's buffer, if the value is a string. */
export function freeze(out: Emitter, value: Value): void {
  const { tags, tag, word } = toRaw(value);
  if (tags & bit(STRING)) {
    out.emit(control.if(i32.eq(tag, i32.const(STRING)), i32.store(word, byteOf(FROZEN), i32.const(1))));
  }
}

/**
 * Reads every cell and then writes every cell. A guard can fail between two writes only when the blocks differ,
 * and then doing the whole copy again does no harm.
 */
function copyBlock(at: Context): void {
  const { out, frame } = at;
  const counted = frame.facts.get(frame.height - 1);
  const count = counted && constantOf(counted);
  if (count === undefined || count < 1 || count > SHORT_COPY) {
    at.delegate();
  } else {
    frame.checkpoint(at.pc);
    at.pop();
    const from = at.popAddress();
    const to = at.popAddress();
    const shifts = Array.from({ length: count }, (_, shift) => constant(shift));
    const values = shifts.map((shift) => load(at, from, shift, EVERY_TAG));
    withElement(at, to, shifted(at, to, shifts[count - 1]), () => {});
    values.forEach((value, index) => {
      freeze(out, value);
      store(at, to, shifts[index], value, EVERY_TAG);
    });
  }
  at.commit();
  frame.forget();
}

export const ADDRESS_RULES: Rules = {
  pushgp: ({ frame }) => frame.push(stackAddress(constant(0))),
  pushfp: (at) => at.frame.push(frameAddress(at, 0)),
  pushsp: (at) => at.frame.push(frameAddress(at, at.frame.height - 1)),
  padd,
  load: (at) => loadThrough(at, constant(at.operand)),
  loadn: (at) => loadThrough(at, at.popInteger()),
  store: (at) => storeThrough(at, () => constant(at.operand)),
  storen: (at) => storeThrough(at, () => at.popInteger()),
  alloc: allocate,
  free,
  blkcopy: copyBlock,
};
