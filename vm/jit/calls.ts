// Compiles `call` to a native call. Arguments and results pass through the VM's stack, as they do in the stepper,
// so every compiled function has one signature. The VM's own list of calls is filled in only on handing back.

import type { Cpu } from "../cpu.ts";
import { CALL_BYTES, CALLS_LIMIT, CELL_BYTES, CODE, HEADROOM } from "../memory/layout.ts";
import { byteOf } from "./cells.ts";
import { type Alternative, CALLS, type Emitter, FP, FUEL } from "./emitter.ts";
import { FP_BIAS, type Frame, type Slots } from "./frame.ts";
import { IMPORT_SIGNATURES } from "./imports.ts";
import type { Entry } from "./profile.ts";
import type { Region } from "./region.ts";
import type { Context } from "./rules/context.ts";
import { type Code, control, i32, local } from "./wasm/code.ts";

/** What a compiled function returns when it has handed back to the stepper. */
export const HANDED_BACK = -1;

/** The functions of a module, by the instruction that each starts at. */
export type Functions = ReadonlyMap<number, { readonly index: number; readonly region: Region }>;

/** The value of the `FP` parameter above which a frame of `height` cells would outgrow the stack. */
export function highestFp({ base, capacity }: Cpu, height: number): number {
  return base * 4 - FP_BIAS + (capacity - height) * CELL_BYTES;
}

function isCallable({ kind, height, fixedFp }: Entry): boolean {
  return kind !== "return" && height === 0 && fixedFp === undefined;
}

/**
 * Code that starts after a call in a loop lacks the top of that loop. This goes on in the function that starts
 * there, if there is one, and returns what that does.
 */
export function handOver(
  out: Emitter,
  region: Region,
  functions: Functions,
  pc: number,
  frame: Frame,
): boolean {
  const { index = 0, region: next } = functions.get(pc) ?? {};
  const fits = next?.entry.kind === "loop" && next.entry.height === frame.height &&
    next.entry.fixedFp === undefined;
  if (region.entry.kind !== "return" || !fits || (region.leaves ??= next.leaves) !== next.leaves) {
    return false;
  }
  frame.pay();
  frame.checkpoint(pc);
  out.exitIf(i32.lt(local.get(FUEL), i32.const(0)));
  out.emit(control.return(control.call(IMPORT_SIGNATURES.length + index, [FP, FUEL, CALLS].map(local.get))));
  return true;
}

export function compileCall(at: Context, functions: Functions): void {
  const { out, frame, site, cpu } = at;
  const { word, target } = at.popTagged(CODE);
  const callees = (target === undefined ? site.callees : [target]).filter((pc) => {
    const region = functions.get(pc)?.region;
    return region && isCallable(region.entry) &&
      (region.leaves === undefined || region.leaves === site.leaves);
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
      const index = IMPORT_SIGNATURES.length + functions.get(pc)!.index;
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
