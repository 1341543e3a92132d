// One WebAssembly module for the code that is hot now, and the way in and out of it.

import type { Cpu } from "../cpu.ts";
import { execute } from "../instructions/mod.ts";
import { CELL_BYTES, EXIT_FP, EXIT_FUEL, EXIT_ID } from "../memory/layout.ts";
import { HANDED_BACK } from "./calls.ts";
import type { Exit } from "./emitter.ts";
import { FP_BIAS } from "./frame.ts";
import { IMPORT_SIGNATURES, importsFor } from "./imports.ts";
import type { Entry, Profile } from "./profile.ts";
import { Region } from "./region.ts";
import { compileUnit } from "./unit.ts";
import { encodeModule } from "./wasm/module.ts";

/** A compiled function that the machine can start at. */
export interface Unit {
  readonly region: Region;
  readonly run: (fp: number, fuel: number, callsLeft: number) => number;
  /** Whether the machine has started at it. */
  wasEntered: boolean;
}

/** JavaScript engines have about a megabyte of native stack, and the host needs some. */
const NATIVE_STACK_BYTES = 400_000;
const FRAME_OVERHEAD_BYTES = 160;

/** Bounds the pause that one compilation makes. */
const MOST_INSTRUCTIONS = 60_000;

export class Compilation {
  /** By the instruction that each starts at. */
  readonly units: Map<number, Unit> = new Map();
  /** The instructions compiled. */
  readonly size: number = 0;
  /** Compiled code looks at its fuel only at loops, calls and returns, so it can overrun by this many steps. */
  readonly overrun: number = 0;
  /** The stack's position, which is built into the code. */
  readonly base: number;

  readonly #exits: Exit[] = [];
  readonly #mostCalls: number;
  /** The calls in progress when compiled code hands back: innermost first, as `returnTo` and `fp`. */
  readonly #unwound: number[] = [];
  /** What the stepper threw while it was doing an instruction for compiled code. */
  #failure: { thrown: unknown } | undefined;

  constructor(
    private readonly cpu: Cpu,
    profile: Profile,
    entries: readonly Entry[],
    memory: WebAssembly.Memory,
  ) {
    this.base = cpu.base;
    const regions = new Map<number, Region>();
    const routines = new Map<number, { index: number; region: Region }>();
    const work = [...entries];
    for (const entry of work) {
      const known = regions.get(entry.pc);
      if ((known && (entry.isLoop || !known.entry.isLoop)) || this.size > MOST_INSTRUCTIONS) continue;
      const region = new Region(entry, cpu.program, profile.sites);
      regions.set(entry.pc, region);
      this.size += region.order.length;
      this.overrun = Math.max(this.overrun, region.order.length + 1);
      for (const pc of region.callees) work.push({ pc, height: 0, fixedFp: undefined, isLoop: false });
    }
    const ordered = [...regions.values()];
    ordered.forEach((region, index) => {
      const { pc, height, fixedFp } = region.entry;
      if (height === 0 && fixedFp === undefined) routines.set(pc, { index, region });
    });

    const bodies = ordered.map((region) =>
      compileUnit(region, { cpu, profile, routines, exits: this.#exits })
    );
    const mostLocals = bodies.reduce((most, { locals }) => Math.max(most, locals.length), 0);
    this.#mostCalls = Math.floor(NATIVE_STACK_BYTES / (FRAME_OVERHEAD_BYTES + 8 * mostLocals));
    const { exports } = new WebAssembly.Instance(
      new WebAssembly.Module(encodeModule(cpu.memory.mostPages, IMPORT_SIGNATURES, bodies)),
      importsFor(
        {
          execute: (pc, fp, height) => this.#execute(pc, fp, height),
          unwind: (returnTo, fp) => void this.#unwound.push(returnTo, this.#indexOf(fp)),
          fail: (thrown) => void (this.#failure = { thrown }),
        },
        cpu,
        memory,
      ),
    );
    ordered.forEach((region, index) => {
      this.units.set(region.entry.pc, { region, run: exports[index] as Unit["run"], wasEntered: false });
    });
  }

  /** The unit that can take over from where the machine is. */
  unitHere(): Unit | undefined {
    const { pc, sp, fp, depth, base } = this.cpu;
    const unit = this.units.get(pc);
    if (!unit || base !== this.base) return undefined;
    const { height, fixedFp } = unit.region.entry;
    return sp - fp === height && (fixedFp === undefined ? depth > 0 : fixedFp === fp) ? unit : undefined;
  }

  /** Runs a unit for about `fuel` steps at most. It gives the exit taken, or nothing if the routine returned. */
  enter(unit: Unit, fuel: number): Exit | undefined {
    const { cpu } = this;
    const { fp } = cpu;
    const callsLeft = Math.min(this.#mostCalls, Math.floor(cpu.mostDepth - cpu.depth));
    unit.wasEntered = true;
    const left = unit.run(this.base * 4 - FP_BIAS + fp * CELL_BYTES, fuel, callsLeft);
    if (left !== HANDED_BACK) {
      cpu.steps += fuel - left;
      cpu.sp = fp + unit.region.leaves!;
      cpu.pc = cpu.popFrame();
      return undefined;
    }

    const { words } = cpu.memory;
    const exit = this.#exits[words[EXIT_ID]];
    cpu.steps += fuel - words[EXIT_FUEL] + exit.unpaid;
    cpu.pc = exit.pc;
    cpu.fp = this.#indexOf(words[EXIT_FP]);
    cpu.sp = cpu.fp + exit.height;
    while (this.#unwound.length > 0) {
      const callerFp = this.#unwound.pop()!;
      cpu.pushFrame(this.#unwound.pop()!, callerFp);
    }
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.thrown;
    return exit;
  }

  /** An exception must not pass through compiled code, which would lose its calls in progress. */
  #execute(pc: number, fp: number, height: number): number {
    const { cpu } = this;
    const isInterrupted = cpu.until === 0;
    if (isInterrupted) return 1;
    cpu.pc = pc;
    cpu.fp = this.#indexOf(fp);
    cpu.sp = cpu.fp + height;
    try {
      execute(cpu);
      return 0;
    } catch (thrown) {
      this.#failure = { thrown };
      return 1;
    }
  }

  #indexOf(fp: number): number {
    return (fp + FP_BIAS - this.base * 4) / CELL_BYTES | 0;
  }
}
