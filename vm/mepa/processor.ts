import { Output } from "../io/output.ts";
import type { Processor } from "../processor.ts";
import { packProgram, runFast } from "./fast_loop.ts";
import { MepaInspector } from "./inspector.ts";
import type { MepaProgram } from "./loader.ts";
import { type MepaHost, Stepper } from "./stepper.ts";

/** Keeps the fast loop's counter a small integer. */
const LONGEST_BURST = 1 << 29;

/** Runs a MEPA program for a `Machine`. */
export class MepaProcessor implements Processor {
  steps = 0;
  readonly inspector: MepaInspector;
  readonly #stepper: Stepper;
  readonly #code: Int32Array;
  /** The stream of `DUMP` and tracing. The output limit holds for it too. */
  readonly #messages: Output;

  constructor(program: MepaProgram, host: MepaHost) {
    this.#stepper = new Stepper(program, host, () => this.#say(this.inspector.dump()));
    this.#code = packProgram(program);
    this.#messages = new Output(host.errorOutput ?? (() => {}), host.limits.output);
    this.inspector = new MepaInspector(this.#stepper);
  }

  get exitCode(): number | undefined {
    return this.#stepper.hasStopped ? 0 : undefined;
  }

  advance(most: number): void {
    const stepper = this.#stepper;
    const end = this.steps + most;
    while (this.steps < end && !stepper.hasStopped) {
      if (stepper.isTracing) this.#say(`${stepper.pc}: ${this.inspector.instructionAt(stepper.pc)}\n`);
      else this.steps += runFast(stepper, this.#code, Math.min(end - this.steps, LONGEST_BURST) | 0);
      if (this.steps === end) return;
      stepper.step();
      this.steps++;
    }
  }

  #say(text: string): void {
    this.#stepper.host.output.flush();
    this.#messages.write(text);
    this.#messages.flush();
  }
}
