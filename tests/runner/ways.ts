// The ways in which one program can be built and run, all of which must come to the same thing.

import { assemble } from "../../asm/mod.ts";
import { isSourceLanguage, type Language } from "../../cli/files/languages.ts";
import { compile, type CompileOptions, type Diagnostic } from "../../compiler/mod.ts";
import { MemoryFileSystem } from "../../vm/io/mod.ts";
import { type MachineOptions, run, type RunResult } from "../../vm/mod.ts";

export interface Setup {
  language: Language;
  build?: CompileOptions;
  machine?: MachineOptions;
  /** Each run gets a fresh copy. */
  files?: Record<string, string>;
}

export interface Outcome {
  way: string;
  diagnostics: readonly Diagnostic[];
  /** Undefined if the program was rejected. */
  result?: RunResult;
}

export function runEveryWay(source: string, setup: Setup): Outcome[] {
  const { language, build = {} } = setup;
  if (!isSourceLanguage(language)) return runAssembly(source, language, setup, language);
  const { target = "pasvm" } = build;
  return (target === "mepa" ? [true] : [true, false]).flatMap((optimise) => {
    const way = `--target ${target}${optimise ? "" : " -O0"}`;
    const { assembly, diagnostics } = compile(source, { ...build, language, optimise });
    if (assembly === undefined) return [{ way, diagnostics }];
    return runAssembly(assembly, target === "mepa" ? "mepa" : "vm", setup, way)
      .map((outcome) => ({ ...outcome, diagnostics: [...diagnostics, ...outcome.diagnostics] }));
  });
}

/** The interpreter is given the text, and the compiled tier the bytecode. */
function runAssembly(text: string, language: "vm" | "mepa", setup: Setup, way: string): Outcome[] {
  const attempt = (code: string | Uint8Array, engine: "interp" | "jit"): Outcome => {
    const result = run(code, {
      ...setup.machine,
      language,
      engine,
      files: new MemoryFileSystem(setup.files),
    });
    const isRejected = result.diagnostics.some(({ severity }) => severity === "error");
    return {
      way: `${way} --engine ${engine}`,
      diagnostics: result.diagnostics,
      result: isRejected ? undefined : result,
    };
  };
  const interpreted = attempt(text, "interp");
  if (language === "mepa" || !interpreted.result) return [interpreted];
  const { bytecode } = assemble(text, { file: setup.machine?.file });
  return [interpreted, { ...attempt(bytecode!, "jit"), diagnostics: interpreted.diagnostics }];
}
