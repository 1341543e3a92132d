/**
 * pasvm as a library: compile, assemble and run. It needs no permissions, and a faulty program is a result,
 * never an exception.
 *
 * ```ts
 * import { assemble, compile, run } from "@pasvm/pasvm";
 *
 * const source = "var n: integer; begin readln(n); writeln(n * 7) end.";
 * const { assembly, diagnostics } = compile(source, { language: "pascal" });
 * if (assembly === undefined) throw new Error(diagnostics[0].message);
 *
 * const { bytecode } = assemble(assembly);
 * const { status, output } = run(bytecode!, { input: "6\n", limits: { steps: 1e6 } });
 * console.log(status, output); // ok 42
 * ```
 *
 * @module
 */

export * from "./asm/mod.ts";
export * from "./compiler/mod.ts";
export * from "./vm/mod.ts";
