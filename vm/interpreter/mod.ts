// The interpreter: fuses the code that gets used, and shares the work between `dispatch` and the stepper.

import type { Cpu } from "../cpu.ts";
import { isRunning, step } from "../instructions/mod.ts";
import { dispatch } from "./dispatch.ts";
import { fuse } from "./fuser.ts";
import { Trace } from "./operation.ts";

/** A JavaScript engine optimises a function better between calls than in the middle of its loop. */
const LARGEST_BUDGET = 20_000;

/** With fewer steps than this to go, as when debugging, most traces would not fit anyway. */
const SMALLEST_BUDGET = 8;

export class Interpreter {
  #traces: (Trace | undefined)[] = [];
  /** Traces hold the cells of globals, so they are good for one position of the stack. */
  #base = 0;

  /** Code is fused once the stepper has been through it `warmUp` times. */
  constructor(private readonly cpu: Cpu, private readonly warmUp: number) {}

  /** Runs until the count of steps is `until`, or the program ends. */
  run(until: number): void {
    const { cpu } = this;
    while (cpu.steps < until && isRunning(cpu)) {
      const budget = Math.min(until - cpu.steps, LARGEST_BUDGET);
      const trace = budget < SMALLEST_BUDGET ? undefined : this.#currentTrace();
      let slowSteps = trace ? dispatch(cpu, this.#traces, trace, budget) : 1;
      for (; slowSteps > 0 && cpu.steps < until && isRunning(cpu); slowSteps--) step(cpu);
    }
  }

  #currentTrace(): Trace | undefined {
    const { cpu } = this;
    if (this.#base !== cpu.base) {
      this.#base = cpu.base;
      this.#traces = new Array(cpu.program.ops.length + 1).fill(undefined);
    }
    const trace = this.#traceAt(cpu.pc);
    if (trace.first) return trace;
    if (trace.heat++ < this.warmUp) return undefined;
    fuse(trace, cpu, (pc) => this.#traceAt(pc));
    return trace;
  }

  #traceAt(pc: number): Trace {
    return this.#traces[pc] ??= new Trace(pc);
  }
}
