// The JavaScript functions that compiled code calls, by their numbers in a module.

import { F64, I32 } from "./wasm/code.ts";
import type { Signature } from "./wasm/module.ts";

/** What the tier lends to its compiled code. */
export interface Services {
  /** Has the stepper do one instruction, and tells whether it failed. */
  execute(pc: number, fp: number, height: number): number;
  /** Reports a call in progress, innermost first, as compiled code hands back. */
  unwind(returnTo: number, fp: number): void;
}

export const IMPORTS = { execute: 0, unwind: 1, fsin: 2, fcos: 3, fexp: 4, fln: 5, fatan: 6 } as const;

const ON_A_REAL: Signature = { parameters: [F64], results: [F64] };
const MATHS = [Math.sin, Math.cos, Math.exp, Math.log, Math.atan];

export const IMPORT_SIGNATURES: readonly Signature[] = [
  { parameters: [I32, I32, I32], results: [I32] },
  { parameters: [I32, I32], results: [] },
  ...MATHS.map(() => ON_A_REAL),
];

export function importsFor(services: Services, memory: WebAssembly.Memory): WebAssembly.Imports {
  return { vm: { ...Object.fromEntries([services.execute, services.unwind, ...MATHS].entries()), memory } };
}
