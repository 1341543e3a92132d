// The processor for EWVM code. It chooses which engine runs the next stretch of the program.

import { BY_MNEMONIC } from "../asm/instructions.ts";
import type { Program } from "../asm/program.ts";
import { Cpu } from "./cpu.ts";
import type { Environment } from "./environment.ts";
import { fault } from "./fault.ts";
import { CpuInspector } from "./inspector.ts";
import { isRunning, step } from "./instructions/mod.ts";
import { Interpreter } from "./interpreter/mod.ts";
import { HEADROOM } from "./memory/layout.ts";
import type { Inspector, Processor } from "./processor.ts";

/** The web EWVM gives up after this many instructions without a `read`. */
const EWVM_STEP_CAP = 10_000;

export class EwvmProcessor implements Processor {
  readonly inspector: Inspector;
  readonly #cpu: Cpu;
  readonly #interpreter: Interpreter;
  #stepsAtLastRead = 0;

  constructor(program: Program, environment: Environment, strictEwvm: boolean) {
    this.#cpu = new Cpu(program, environment, strictEwvm);
    this.inspector = new CpuInspector(this.#cpu);
    this.#interpreter = new Interpreter(this.#cpu, environment.engine === "auto" ? 16 : 0);
    const has = (mnemonic: string): boolean => program.ops.includes(BY_MNEMONIC.get(mnemonic)!.op);
    if (has("pushst") || has("popst")) this.#cpu.blockOrder = [];
  }

  get steps(): number {
    return this.#cpu.steps;
  }

  get exitCode(): number | undefined {
    return isRunning(this.#cpu) ? undefined : this.#cpu.exitCode ?? 0;
  }

  advance(most: number): void {
    const cpu = this.#cpu;
    const until = cpu.steps + most;
    cpu.reserve(HEADROOM);
    if (cpu.strictEwvm) return this.#stepAsEwvm(until);
    this.#interpreter.run(until);
  }

  #stepAsEwvm(until: number): void {
    const cpu = this.#cpu;
    const read = BY_MNEMONIC.get("read")!.op;
    while (cpu.steps < until && isRunning(cpu)) {
      const op = cpu.program.ops[cpu.pc];
      step(cpu);
      if (cpu.steps - this.#stepsAtLastRead >= EWVM_STEP_CAP) {
        throw fault("step-limit", { limit: EWVM_STEP_CAP });
      }
      if (op === read) this.#stepsAtLastRead = cpu.steps;
    }
  }
}
