// A random Rascal program prints the same through MEPA as through the EWVM's code, optimised or not.

import { assertEquals } from "@std/assert";
import { compile, type CompileOptions } from "../../compiler/mod.ts";
import { run } from "../../vm/mod.ts";
import type { Dice } from "./dice.ts";
import type { Fuzzer } from "./fuzzers.ts";

const BUILDS: CompileOptions[] = [{ target: "mepa" }, { optimise: false }, { optimise: true }];

export const rascalAgreement: Fuzzer = {
  name: "rascal",
  quickRuns: 40,
  run(dice) {
    const source = new Generator(dice).program();
    const [first, ...others] = BUILDS.map((build) => {
      const { assembly, diagnostics } = compile(source, { language: "rascal", ...build });
      if (assembly === undefined) throw new Error(`${diagnostics[0].message}\n${source}`);
      const { output, error } = run(assembly, { language: build.target === "mepa" ? "mepa" : "vm" });
      return { output, error: error?.code };
    });
    // The optimiser may drop a result that nothing uses, and its overflow with it.
    if (first.error === "integer-overflow") return;
    for (const other of others) assertEquals(other, first, source);
  },
};

/** Every routine has the same variables, and calls only those before it. Functions have side effects. */
class Generator {
  #functions = 0;

  constructor(readonly dice: Dice) {}

  program(): string {
    const functions = this.dice.several(0, 3, (index) => {
      const body = `i := 0; ${this.#statements(1)}; f${index} := ${this.#integer(2)}`;
      this.#functions++;
      return `function f${index}(a, b: integer; p: boolean): integer;\nvar i: integer;\nbegin ${body} end;\n`;
    });
    const body = `a := 3; b := -5; g := 7; i := 0; p := true;\n${this.#statements(2)};\nwrite(a, b, g, p)`;
    return `program t;\nvar a, b, g, i: integer; p: boolean;\n${functions.join("")}begin ${body} end.`;
  }

  #statements(depth: number): string {
    return this.dice.several(1, 4, () => this.#statement(depth)).join(";\n");
  }

  #statement(depth: number): string {
    const { dice } = this;
    const inner = () => this.#statement(depth - 1);
    return dice.weighted([
      [4, () => `${dice.pick(["a", "b", "g"])} := ${this.#integer(2)}`],
      [1, () => `p := ${this.#boolean(2)}`],
      [2, () => `write(${this.#integer(2)}, ${this.#boolean(1)})`],
      [depth, () => `if ${this.#boolean(2)} then ${inner()}`],
      [depth, () => `if ${this.#boolean(2)} then ${inner()} else ${inner()}`],
      [
        depth,
        () => `while (i < 3) and ${this.#boolean(1)} do begin i := i + 1; ${this.#statements(depth - 1)} end`,
      ],
    ]);
  }

  /** The two machines round negative quotients differently, so only squares are divided. */
  #integer(depth: number): string {
    const { dice } = this;
    const inner = () => this.#integer(depth - 1);
    const calls = this.#functions > 0 ? depth : 0;
    return dice.weighted([
      [1, () => String(dice.below(10))],
      [2, () => dice.pick(["a", "b", "g", "i", "-g", `(a * a div ${dice.between(1, 9)})`])],
      [3 * depth, () => `(${inner()} ${dice.pick(["+", "-", "+", "-", "*"])} ${inner()})`],
      [calls, () => `f${dice.below(this.#functions)}(${inner()}, ${inner()}, ${this.#boolean(depth - 1)})`],
    ]);
  }

  #boolean(depth: number): string {
    const { dice } = this;
    const [inner, integer] = [() => this.#boolean(depth - 1), () => this.#integer(depth - 1)];
    return dice.weighted([
      [1, () => dice.pick(["p", "not p", "true", "false"])],
      [2 * depth, () => `(${integer()} ${dice.pick(["=", "<>", "<", "<=", ">", ">="])} ${integer()})`],
      [depth, () => `(${inner()} ${dice.pick(["and", "or", "=", "<>"])} ${inner()})`],
    ]);
  }
}
