// Compiles `call` to a native call. Arguments and results pass through the VM's stack, as they do in the stepper,
// so every compiled function has one signature. The VM's own list of calls is filled in only on handing back.

import type { Cpu } from "../cpu.ts";
import { CALL_BYTES, CALLS_LIMIT, CELL_BYTES, CODE, HEADROOM } from "../memory/layout.ts";
import { byteOf } from "./cells.ts";
import { type Alternative, CALLS, FP, FUEL } from "./emitter.ts";
import { FP_BIAS, type Slots } from "./frame.ts";
import { IMPORT_SIGNATURES } from "./imports.ts";
import type { Region } from "./region.ts";
import type { Context } from "./rules/context.ts";
import { type Code, control, i32, local } from "./wasm/code.ts";

/** What a compiled function returns when it has handed back to the stepper. */
export const HANDED_BACK = -1;

/** The functions of a module that can be called, by the instruction that each starts at. */
export type Routines = ReadonlyMap<number, { readonly index: number; readonly region: Region }>;

/** The value of the `FP` parameter above which a frame of `height` cells would outgrow the stack. */
export function highestFp({ base, capacity }: Cpu, height: number): number {
  return base * 4 - FP_BIAS + (capacity - height) * CELL_BYTES;
}

export function compileCall(at: Context, routines: Routines): void {
  const { out, frame, site, cpu } = at;
  const { word, target } = at.popTagged(CODE);
  const callees = (target === undefined ? site.callees : [target]).filter((pc) => {
    const region = routines.get(pc)?.region;
    return region && (region.leaves === undefined || region.leaves === site.leaves);
  });
  const isCallee = (pc: number): Code => target === undefined ? i32.eq(word, i32.const(pc)) : i32.const(1);
  out.exitIf(i32.eqz(callees.map(isCallee).reduce(i32.or, i32.const(0))));
  out.exitIf(i32.gt(local.get(FP), i32.const(highestFp(cpu, frame.height + HEADROOM))));
  const calls = i32.add(local.get(CALLS), i32.const(CALL_BYTES));
  const fuel = i32.sub(local.get(FUEL), i32.const(frame.unpaid + 1));
  out.exitIf(i32.gt(calls, i32.load(i32.const(0), byteOf(CALLS_LIMIT))));
  out.exitIf(i32.lt(fuel, i32.const(0)));

  at.commit();
  const alternatives = callees.map((pc): Alternative => ({
    test: isCallee(pc),
    compute(): void {
      const index = IMPORT_SIGNATURES.length + routines.get(pc)!.index;
      out.emit(local.set(FUEL, control.call(index, frame.slots.frameAt(frame.height), fuel, calls)));
    },
  }));
  if (alternatives.length > 0) out.choose(alternatives);
  out.unwindIf(i32.lt(local.get(FUEL), i32.const(0)), at.pc + 1);
  frame.forget();
  frame.resize(frame.height + (site.leaves ?? 0));
  // The callee has paid for everything up to here, this instruction included.
  frame.unpaid = -1;
  at.commit();
}

/** Puts the call in progress on the list, as its callee has handed back, and hands back in turn. */
export function unwind(slots: Slots, returnTo: Code): Code {
  return [
    i32.store(local.get(CALLS), 0, returnTo),
    i32.store(local.get(CALLS), byteOf(1), i32.wrap(slots.indexOf(0))),
    control.return(i32.const(HANDED_BACK)),
  ];
}

/** Copies a local to one of the words that say where compiled code stopped. */
export function report(word: number, index: number): Code {
  return i32.store(i32.const(0), byteOf(word), local.get(index));
}
