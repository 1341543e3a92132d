// Measures error recovery: every token of a valid program is deleted in turn, and swapped with the next.
// Run this file to see the figures.

import { compile, type Language } from "../../compiler/mod.ts";
import { readExpectations } from "../runner/expectations.ts";
import { programsIn, readProgram } from "../runner/programs.ts";

const TOKEN = /"(?:[^"\\\n]|\\.)*"|\w+|:=|[<>=!]=|<>|&&|\|\||\S/g;

/** The language's valid test programs, apart from the one about comments. */
export function recoverySamples(language: Language): string[] {
  const names = [...programsIn(`${language}/`)].map(([name]) => name).filter((name) =>
    !/errors|comments/.test(name)
  );
  return names.map((name) => readExpectations(readProgram(name)).source);
}

/** Of the mutants that are rejected, the share with exactly one error, within a line of the change. */
export function measureRecovery(language: Language, sources: string[]) {
  const misses: { mutant: string; line: number; errors: string[] }[] = [];
  let rejected = 0;
  for (const [mutant, first, last] of sources.flatMap((source) => [...mutants(source)])) {
    const errors = compile(mutant, { language, target: "mepa" }).diagnostics
      .filter(({ severity, code }) => severity === "error" && code !== "not-on-mepa");
    if (errors.length === 0) continue;
    rejected++;
    if (errors.length === 1 && errors[0].line >= first - 1 && errors[0].line <= last + 1) continue;
    misses.push({ mutant, line: first, errors: errors.map(({ line, message }) => `${line}: ${message}`) });
  }
  return { rejected, share: 1 - misses.length / rejected, misses };
}

function* mutants(source: string): Generator<[mutant: string, firstLine: number, lastLine: number]> {
  const tokens = [...source.matchAll(TOKEN)];
  const lineAt = (offset: number) => source.slice(0, offset).split("\n").length;
  for (const [position, { 0: text, index }] of tokens.entries()) {
    const [before, line] = [source.slice(0, index), lineAt(index)];
    yield [`${before} ${source.slice(index + text.length)}`, line, line];
    const next = tokens[position + 1];
    if (!next) continue;
    const between = source.slice(index + text.length, next.index);
    const rest = source.slice(next.index + next[0].length);
    yield [`${before} ${next[0]} ${between} ${text} ${rest}`, line, lineAt(next.index)];
  }
}

if (import.meta.main) {
  for (const language of ["rascal", "pl0", "minic"] as const) {
    const { rejected, share } = measureRecovery(language, recoverySamples(language));
    console.log(`${language}: ${(100 * share).toFixed(1)}% of ${rejected}`);
  }
}
