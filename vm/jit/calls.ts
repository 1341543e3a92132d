// Compiles `call` to a native call. Arguments and results pass through the VM's stack, as they do in the stepper,
// so every compiled function has one signature. The VM's own list of calls is filled in only on handing back.

import type { Cpu } from "../cpu.ts";
import { CELL_BYTES, CODE, HEADROOM } from "../memory/layout.ts";
import { type Alternative, CALLS_LEFT, FP, FUEL } from "./emitter.ts";
import { FP_BIAS } from "./frame.ts";
import { IMPORT_SIGNATURES, IMPORTS } from "./imports.ts";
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
  const callsLeft = i32.sub(local.get(CALLS_LEFT), i32.const(1));
  const fuel = i32.sub(local.get(FUEL), i32.const(frame.unpaid + 1));
  out.exitIf(i32.lt(i32.or(callsLeft, fuel), i32.const(0)));

  at.commit();
  const alternatives = callees.map((pc): Alternative => ({
    test: isCallee(pc),
    compute(): void {
      const index = IMPORT_SIGNATURES.length + routines.get(pc)!.index;
      out.emit(local.set(FUEL, control.call(index, frame.slots.frameAt(frame.height), fuel, callsLeft)));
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

/** Takes the instruction to return to from the WebAssembly stack, and reports the call in progress. */
export const UNWIND: Code = [
  control.call(IMPORTS.unwind, [], local.get(FP)),
  control.return(i32.const(HANDED_BACK)),
];
