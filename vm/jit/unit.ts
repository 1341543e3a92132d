// Compiles a region to one WebAssembly function, in a single pass and in the order of the code.
//
// WebAssembly has no `goto`. A backward jump becomes a branch to a `loop`; a forward jump becomes a branch out of
// a `block` that ends at its target and begins where the innermost loop around that target begins.

import type { Cpu } from "../cpu.ts";
import { CELL_BYTES, EXIT_CALLS, EXIT_FP, EXIT_FUEL, EXIT_ID, HEADROOM } from "../memory/layout.ts";
import { compileCall, type Functions, HANDED_BACK, handOver, highestFp, report, unwind } from "./calls.ts";
import { CALLS, Emitter, type Exit, FP, FUEL, UNIT_SIGNATURE } from "./emitter.ts";
import { FP_BIAS, Frame, Slots } from "./frame.ts";
import { LoopPlan } from "./loops.ts";
import type { Profile } from "./profile.ts";
import type { Loop, Region } from "./region.ts";
import { assume, isZero } from "./rules/arithmetic.ts";
import { Context } from "./rules/context.ts";
import { compileInstruction } from "./rules/mod.ts";
import { control, END, I32, i32, local, UNREACHABLE } from "./wasm/code.ts";
import type { FunctionBody } from "./wasm/module.ts";

/** What the functions of one module share. */
export interface Surroundings {
  readonly cpu: Cpu;
  readonly profile: Profile;
  readonly functions: Functions;
  readonly exits: Exit[];
}

/** A place that forward jumps go to, with what holds on all those met so far. */
interface Landing {
  frame?: Frame;
}

/** A loop that the compiler is inside. It has no plan if nothing reaches it. */
interface OpenLoop extends Loop {
  readonly plan?: LoopPlan;
}

/** Every local takes native stack, so long straight code uses its temporaries again. */
const MOST_TEMPORARIES = 60;

/** A function that needs more is left to the interpreter: it just hands back. */
const MOST_LOCALS = 4000;

export function compileUnit(region: Region, surroundings: Surroundings): FunctionBody {
  const body = new UnitCompiler(region, surroundings).compile(region.order);
  return body.locals.length <= MOST_LOCALS ? body : new UnitCompiler(region, surroundings).compile([]);
}

class UnitCompiler {
  readonly #out: Emitter;
  readonly #slots: Slots;
  /** The landings whose blocks are open. */
  readonly #landings = new Map<number, Landing>();
  readonly #loops: OpenLoop[] = [];
  /** Undefined where control cannot fall through. */
  #frame: Frame | undefined;

  constructor(private readonly region: Region, private readonly surroundings: Surroundings) {
    this.#out = new Emitter(surroundings.exits);
    this.#slots = new Slots(this.#out, surroundings.cpu, region.entry.fixedFp);
  }

  compile(order: readonly number[]): FunctionBody {
    const out = this.#out;
    const body = out.capture(() => this.#body(order));
    const guards = out.capture(() => this.#guardFrame());
    // Both ways out come with a number: which exit was taken, or the instruction to return to.
    const reason = out.newLocal(I32);
    const code = [
      [control.block(out.unwindLabel, I32), control.block(out.exitLabel, I32), guards, body, UNREACHABLE],
      local.set(reason, END),
      [report(EXIT_ID, reason), report(EXIT_FP, FP), report(EXIT_FUEL, FUEL), report(EXIT_CALLS, CALLS)],
      control.return(i32.const(HANDED_BACK)),
      local.set(reason, END),
      unwind(this.#slots, local.get(reason)),
    ];
    return { signature: UNIT_SIGNATURE, locals: out.locals, code };
  }

  /** Tests once that the frame fits on the stack, and lies wholly above the globals that the function uses. */
  #guardFrame(): void {
    const out = this.#out;
    const { bottom, highestGlobal, greatestHeight, fixedFp } = this.#slots;
    const { pc, height } = this.region.entry;
    out.checkpoint = { pc, height, unpaid: 0 };
    if (fixedFp === undefined && highestGlobal + 1 - this.region.lowestSlot > 0) {
      const lowest = bottom - FP_BIAS + (highestGlobal + 1 - this.region.lowestSlot) * CELL_BYTES;
      out.exitIf(i32.lt(local.get(FP), i32.const(Math.min(lowest, 2 ** 31 - 1))));
    }
    if (greatestHeight > HEADROOM) {
      out.exitIf(i32.gt(local.get(FP), i32.const(highestFp(this.surroundings.cpu, greatestHeight))));
    }
  }

  #body(order: readonly number[]): void {
    const { entry, loops } = this.region;
    this.#frame = new Frame(this.#out, this.#slots, entry.height);
    this.#frame.checkpoint(entry.pc);
    if (order.length === 0) return this.#out.exit();
    this.#openLandings(entry.pc - 1, Infinity);
    for (const pc of order) {
      if (this.#landings.has(pc)) this.#land(pc);
      if (loops.has(pc)) this.#openLoop(loops.get(pc)!);
      if (this.#frame) this.#instruction(pc, this.#frame);
      while (this.#loops.at(-1)?.end === pc) {
        this.#loops.pop();
        this.#out.emit(END);
      }
    }
  }

  /** Opens a block for each target after `start` and up to `end` that no inner loop holds, the nearest last. */
  #openLandings(start: number, end: number): void {
    const { order, loops, targets } = this.region;
    const found: number[] = [];
    let innerEnd = start;
    for (const pc of order) {
      if (pc <= innerEnd || pc > end) continue;
      if (targets.has(pc)) found.push(pc);
      innerEnd = loops.get(pc)?.end ?? pc;
    }
    for (const pc of found.reverse()) {
      const landing: Landing = {};
      this.#landings.set(pc, landing);
      this.#out.emit(control.block(landing));
    }
  }

  #land(pc: number): void {
    const landing = this.#landings.get(pc)!;
    if (this.#frame) this.#jump(this.#frame, pc);
    this.#landings.delete(pc);
    this.#out.emit(END);
    this.#out.releaseTemporaries();
    this.#frame = landing.frame;
    this.#frame?.checkpoint(pc);
  }

  #openLoop(loop: Loop): void {
    const frame = this.#frame;
    const { profile, cpu } = this.surroundings;
    const open: OpenLoop = { ...loop, plan: frame && new LoopPlan(loop, this.#out, profile) };
    if (frame) {
      frame.pay();
      frame.checkpoint(loop.start);
      open.plan!.enter(frame, this.region, cpu.program);
    }
    this.#loops.push(open);
    this.#out.emit(control.loop(open));
    this.#openLandings(loop.start, loop.end);
  }

  #instruction(pc: number, frame: Frame): void {
    const { cpu, profile, functions } = this.surroundings;
    const { region } = this;
    if (this.#out.temporaryCount > MOST_TEMPORARIES && frame.writtenHeight === frame.height) {
      frame.goHome();
      this.#out.releaseTemporaries();
    }
    const at = new Context(cpu, region, this.#out, frame, pc, profile.sites[pc]!);
    this.#frame = undefined;
    if (at.mnemonic === "return") return this.#return(frame, pc);
    if (at.mnemonic === "jump") {
      frame.unpaid++;
      return this.#jump(frame, at.operand);
    }
    if (at.mnemonic === "jz") this.#branch(at);
    else if (at.mnemonic === "call") compileCall(at, functions);
    else compileInstruction(at);
    frame.unpaid++;
    if (region.admits(pc + 1, frame.height)) this.#frame = frame;
    else this.#leave(frame, pc + 1);
  }

  #branch(at: Context): void {
    const out = this.#out;
    const { frame, operand: target } = at;
    const condition = at.pop();
    const isTaken = isZero(at, condition);
    const taken = frame.clone();
    assume(taken, condition, false);
    assume(frame, condition, true);
    // A branch that has never been taken is just a guard.
    if (!this.surroundings.profile.sites[target]) return out.exitIf(isTaken);
    const { checkpoint } = out;
    taken.unpaid++;
    out.emit(control.if(isTaken, out.capture(() => this.#jump(taken, target))));
    out.checkpoint = checkpoint;
  }

  #jump(frame: Frame, target: number): void {
    const out = this.#out;
    const landing = this.#landings.get(target);
    const loop = this.#loops.find(({ start }) => start === target);
    if (!this.region.admits(target, frame.height) || !(landing || loop)) return this.#leave(frame, target);
    // Each landing takes over the first path's debt, so most paths need not touch the fuel.
    frame.pay(landing ? landing.frame?.unpaid ?? frame.unpaid : 0);
    frame.checkpoint(target);
    if (landing) {
      frame.goHome();
      if (landing.frame) landing.frame.meet(frame);
      else landing.frame = frame;
    } else {
      out.exitIf(i32.lt(local.get(FUEL), i32.const(0)));
      loop!.plan!.repeat(frame);
    }
    out.emit(control.br(landing ?? loop!));
  }

  #return(frame: Frame, pc: number): void {
    const fuel = i32.sub(local.get(FUEL), i32.const(frame.unpaid + 1));
    frame.checkpoint(pc);
    this.#out.exitIf(i32.lt(fuel, i32.const(0)));
    this.#out.emit(control.return(fuel));
  }

  #leave(frame: Frame, pc: number): void {
    if (handOver(this.#out, this.region, this.surroundings.functions, pc, frame)) return;
    frame.checkpoint(pc);
    this.#out.exit();
  }
}
