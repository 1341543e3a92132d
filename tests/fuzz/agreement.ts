// A well-typed program must do the same optimised or not, under both engines, and on both targets.

import type { RunResult } from "../../vm/mod.ts";
import { type Outcome, runEveryWay } from "../runner/ways.ts";
import type { Fuzzer } from "./fuzzers.ts";
import { generateProgram } from "./pascal/program.ts";
import { shrink } from "./shrink.ts";

/** Far more than a generated program needs, so reaching it is a fault. */
export const MOST_STEPS = 100_000_000;

export const agreement: Fuzzer = {
  name: "agreement",
  quickRuns: 12,
  run(dice) {
    const { source, input } = generateProgram(dice, { ownOrderOfEvaluation: dice.chance(0.5) });
    const fault = disagreement(source, input);
    if (!fault) return;
    const kindOf = (found: string | undefined) => found?.split("\n")[0];
    const small = shrink(source, (candidate) => kindOf(disagreement(candidate, input)) === kindOf(fault));
    throw new Error(`${disagreement(small, input)}\n${small}\ninput: ${JSON.stringify(input)}`);
  },
};

/** The first line says what kind of fault it is, and the rest gives the details. */
function disagreement(source: string, input: string): string | undefined {
  const runFor = (target: "pasvm" | "ewvm", strictEwvm: boolean): Outcome[] =>
    runEveryWay(source, {
      language: "pascal",
      build: { target },
      machine: { input, strictEwvm, limits: { steps: MOST_STEPS } },
    });
  try {
    const strict = runFor("ewvm", true);
    // Without the strict flag, the EWVM's code can go on past its 10,000 steps.
    const whole = strict.some(({ result }) => result?.status === "limit") ? runFor("ewvm", false) : strict;
    return compareAll([...runFor("pasvm", false), ...whole], strict);
  } catch (crash) {
    return crash instanceof Error ? crash.stack : String(crash);
  }
}

function compareAll(outcomes: Outcome[], strictOutcomes: Outcome[]): string | undefined {
  const rejected = [...outcomes, ...strictOutcomes].find(({ result }) => !result);
  if (rejected) {
    return `rejected: ${rejected.diagnostics.find(({ severity }) => severity === "error")!.message}`;
  }
  const first = outcomes[0].result!;
  for (const [index, { way, result }] of outcomes.entries()) {
    if (!isExpectedEnd(result!)) return `${way} ends in ${result!.error!.code}\n${result!.error!.message}`;
    if (summary(result!) !== summary(first)) {
      return `${way} differs\n${firstDifference(summary(first), summary(result!))}`;
    }
    if (index % 2 === 1 && result!.steps !== outcomes[index - 1].result!.steps) {
      return `${way} counts other steps`;
    }
  }
  const stray = strictOutcomes.find(({ result }) =>
    result!.status === "limit"
      ? !first.output.startsWith(result!.output)
      : summary(result!) !== summary(first)
  );
  return stray &&
    `${stray.way} --strict-ewvm differs\n${firstDifference(summary(first), summary(stray.result!))}`;
}

/** A generated program may fail one of Pascal's checks on purpose, but never one of the machine's own. */
function isExpectedEnd({ error }: RunResult): boolean {
  return !error || /range|overflow|division|set-member/.test(error.code);
}

function summary({ output, exitCode, error }: RunResult): string {
  return `${output}\nexit ${exitCode} ${error ? `at line ${error.line}: ${error.message}` : ""}`;
}

export function firstDifference(expected: string, actual: string): string {
  const [wanted, found] = [expected.split("\n"), actual.split("\n")];
  const line = [...wanted, ""].findIndex((text, index) => text !== found[index]);
  return `line ${line + 1}: expected ${JSON.stringify(wanted[line])} but got ${JSON.stringify(found[line])}`;
}
