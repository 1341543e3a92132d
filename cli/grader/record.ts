// `--record`: the lab's `.out` files, from a model solution.

import { writeOutput } from "../files/mod.ts";
import { markSubmission, wayToMark } from "./grade.ts";
import { readLab } from "./lab/mod.ts";
import type { GradeOptions } from "./options.ts";
import { inParallel } from "./pool.ts";
import { findSubmissions } from "./submissions/mod.ts";

/** What `record` did. */
export interface Recording {
  /** The files that were written, and the steps that the solution took for each; none if it failed anywhere. */
  readonly written: readonly { readonly path: string; readonly steps: number }[];
  /** The first case that the solution failed, and why. */
  readonly failure?: { readonly name: string; readonly message: string };
}

/** Runs a model solution, or with `compiler` a model compiler, on each case and writes what it prints. */
export async function record(
  labFolder: string,
  solution: string,
  options: GradeOptions = {},
): Promise<Recording> {
  const lab = readLab(labFolder, options);
  const [marks] = await inParallel(
    await findSubmissions(solution, true),
    lab,
    options,
    (submission, marker) => markSubmission(submission, wayToMark(options), lab, marker, true),
  );
  if (marks.guessedEncoding) options.onGuess?.(solution, marks.guessedEncoding);
  const runs = lab.cases.map((test, index) => ({ ...test, ...marks.outcomes[index] }));
  const failed = runs.find(({ verdict }) => verdict !== "pass");
  if (failed) {
    return { written: [], failure: { name: failed.name, message: failed.message ?? marks.message ?? "" } };
  }

  const written = runs.filter(({ reject }) => !reject).map(
    ({ expectedPath: path, output = "", steps = 0 }) => {
      writeOutput(path, output, [solution]);
      return { path, steps };
    },
  );
  return { written };
}
