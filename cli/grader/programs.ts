// The first kind of lab: each submission is a program.

import { identifyProgram } from "../files/mod.ts";
import type { Lab } from "./lab/mod.ts";
import type { Marks } from "./mark.ts";
import { chooseProgram, type Entry, nameOf } from "./submissions/mod.ts";
import type { Marker } from "./worker.ts";

/** How a submission did on every case of the lab. */
export interface SubmissionMarks extends Marks {
  readonly file?: string;
  readonly guessedEncoding?: string;
}

/** Marks the files of one submission, in the way that the kind of lab calls for. */
export type MarkFiles = (
  entries: readonly Entry[],
  lab: Lab,
  marker: Marker,
  isModel: boolean,
) => Promise<SubmissionMarks>;

export const markProgram: MarkFiles = async (entries, lab, marker, isModel) => {
  const { language, encoding } = lab.flags;
  const entry = await chooseProgram(entries, isModel && entries.length === 1 ? "*" : lab.program, language);
  let guessedEncoding: string | undefined;
  const onGuess = (guess: string): void => void (guessedEncoding = guess);
  const program = identifyProgram(nameOf(entry), await entry.read(), language, { encoding, onGuess });
  const marks = await marker.mark({ program, cases: [...lab.cases.keys()], isModel });
  return { ...marks, file: entry.path.join("/"), guessedEncoding };
};
