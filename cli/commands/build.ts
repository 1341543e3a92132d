// `pasvm build FILE`: a source to assembly text, or to another stage of its translation.

import { fill, type Wording } from "../../asm/messages/mod.ts";
import { assemble } from "../../asm/mod.ts";
import { Source } from "../../asm/source.ts";
import { compile } from "../../compiler/mod.ts";
import { EXIT } from "../exit_codes.ts";
import { besideInput, isSourceLanguage, readProgramFile, sourceOf, writeOutput } from "../files/mod.ts";
import { compileOptions } from "../prepare.ts";
import { printDiagnostics, printNote } from "../terminal.ts";
import { type Options, wrongUsage } from "../usage/mod.ts";
import { phrase } from "../usage_error.ts";

const NOT_SOURCE: Wording = {
  en: "`{path}` is machine code already; `pasvm asm`, `disasm` and `run` take that",
  pt: "`{path}` já é código de máquina; use `pasvm asm`, `disasm` ou `run`",
};
const NO_MEPA_BYTECODE: Wording = {
  en: "MEPA code has no bytecode form",
  pt: "o código MEPA não tem forma de bytecode",
};
const USES_EXTENSIONS: Wording = {
  en:
    "this code uses instructions that the web EWVM lacks ({names}); build with `--target ewvm` to run it there",
  pt:
    "este código usa instruções que a EWVM da web não tem ({names}); use `--target ewvm` para o executar lá",
};

export function main([path]: readonly string[], options: Options): number {
  const { emit = "asm", target, locale } = options;
  if (emit === "bytecode" && target === "mepa") throw wrongUsage("build", NO_MEPA_BYTECODE);
  const file = readProgramFile(path, options);
  if (file.language === "bytecode" || !isSourceLanguage(file.language)) {
    throw wrongUsage("build", phrase(NOT_SOURCE, { path: file.name }));
  }
  const { assembly: text, diagnostics, extensions } = compile(file.content, {
    ...compileOptions(file.name, file.language, options),
    emit: emit === "bytecode" ? "asm" : emit,
  });
  printDiagnostics(diagnostics, locale, sourceOf(file));

  const product = emit === "bytecode" && text !== undefined ? toBytecode(text, file.name, options) : text;
  if (product === undefined) return EXIT.rejected;
  writeOutput(options.output ?? defaultOutput(path, options), product, [path]);
  if (extensions.length > 0) {
    printNote(fill(USES_EXTENSIONS, { names: extensions.join(", ") }, locale), locale);
  }
  // Tokens are listed even when some of them are errors.
  return diagnostics.some(({ severity }) => severity === "error") ? EXIT.rejected : EXIT.success;
}

function toBytecode(
  assembly: string,
  sourceName: string,
  { locale, strip }: Options,
): Uint8Array | undefined {
  const file = besideInput(sourceName, ".vm");
  const { bytecode, diagnostics } = assemble(assembly, { file, locale, strip });
  printDiagnostics(diagnostics, locale, new Source(assembly, file));
  return bytecode;
}

function defaultOutput(path: string, { emit, target }: Options): string {
  if (emit === "tokens" || emit === "ast") return "-";
  return besideInput(path, emit === "bytecode" ? ".pvb" : target === "mepa" ? ".mep" : ".vm");
}
