// The second kind of lab: each submission is a compiler, and the code that it makes is what is run.

import { join } from "@std/path";
import { type Arguments, fill, type Locale, type Wording } from "../../../asm/messages/mod.ts";
import {
  decodeText,
  describeFailure,
  type ProgramFile,
  recogniseLanguage,
  statusOf,
} from "../../files/mod.ts";
import { wrongUsage } from "../../usage/mod.ts";
import { phrase } from "../../usage_error.ts";
import { opening } from "../excerpts.ts";
import type { Case, Lab } from "../lab/mod.ts";
import { splitEnding } from "../names.ts";
import type { MarkFiles } from "../programs.ts";
import type { Outcome, Verdict } from "../results.ts";
import { Unusable } from "../submissions/mod.ts";
import type { Marker } from "../worker.ts";
import { CompilerCommand } from "./command.ts";
import { type Ending, runLimited } from "./process.ts";
import { copyInto, fromProjectFolder } from "./scratch.ts";

const MESSAGES = {
  "time-limit": {
    en: "the compiler took more than {seconds} s",
    pt: "o compilador demorou mais de {seconds} s",
  },
  "output-limit": {
    en: "the compiler wrote more than {output} bytes",
    pt: "o compilador escreveu mais de {output} bytes",
  },
  crashed: {
    en: "the compiler was ended by the signal {signal}",
    pt: "o compilador foi terminado pelo sinal {signal}",
  },
  refused: {
    en: "the compiler ended with exit code {code}",
    pt: "o compilador terminou com o código {code}",
  },
  noCode: { en: "the compiler wrote no code", pt: "o compilador não escreveu código" },
  accepted: {
    en: "the compiler accepted a program that it must reject",
    pt: "o compilador aceitou um programa que tem de rejeitar",
  },
  cannotStart: {
    en: "cannot start `{program}`: {reason}",
    pt: "não é possível iniciar `{program}`: {reason}",
  },
} as const;

/** Where one submission's compiler runs. */
interface Workplace {
  readonly command: CompilerCommand;
  /** Holds the copy, and a folder for each case. */
  readonly scratch: string;
  readonly copy: string;
  /** What `{submission}` stands for. */
  readonly submission: string;
  readonly signal: AbortSignal | undefined;
}

/** What came of calling a compiler on one source. */
interface Translation extends Ending {
  readonly code: string;
  /** What it printed, apart from the code. */
  readonly remarks: string;
}

/** The way to mark compilers that are called by the command `text`. */
export function markCompilers(text: string): MarkFiles {
  const command = new CompilerCommand(text);
  return async (entries, lab, marker, isModel) => {
    const files = fromProjectFolder(entries, command.entryPoint);
    const scratch = await Deno.makeTempDir({ prefix: "pasvm-" });
    try {
      const copy = join(scratch, "submission");
      await copyInto(copy, files);
      const submission = files.length === 1 && !command.needsFolder ? join(copy, ...files[0].path) : copy;
      const outcomes: Outcome[] = [];
      // Hidden cases come last, so that a compiler cannot keep one and quote it in a case that is shown.
      const order = [...lab.cases.entries()].sort(([, one], [, other]) =>
        Number(one.hidden) - Number(other.hidden)
      );
      for (const [index, test] of order) {
        const translation = await translate(
          { command, scratch, copy, submission, signal: marker.signal },
          test,
          lab,
        );
        outcomes[index] = judgeTranslation(translation, test, lab) ??
          await runCode(translation.code, index, marker, isModel);
      }
      return { outcomes };
    } finally {
      // What a compiler has made undeletable must not stop the marking.
      await Deno.remove(scratch, { recursive: true }).catch(() => {});
    }
  };
}

async function translate(place: Workplace, test: Case, lab: Lab): Promise<Translation> {
  const { command, scratch, copy, submission, signal } = place;
  const { name, content } = test.source as ProgramFile;
  const input = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const folder = await Deno.makeTempDir({ dir: scratch, prefix: "case-" });
  const [source, output] = [join(folder, name), join(folder, codeName(test, lab.flags.target === "mepa"))];
  await Deno.writeFile(source, input);

  const words = command.wordsFor({ submission, source, output });
  const call = {
    words,
    folder: copy,
    temporaryFolder: folder,
    input,
    outputFile: output,
    limits: lab.compilerLimits,
    signal,
  };
  const ending = await runLimited(call).catch((error: unknown): never => {
    signal?.throwIfAborted();
    const problem = phrase(MESSAGES.cannotStart, {
      program: words[0].replace(scratch, "."),
      reason: describeFailure(error),
    });
    throw command.startsSubmission || !statusOf(copy) ? new Unusable(problem) : wrongUsage("grade", problem);
  });

  const usesFile = command.uses("output");
  const code = ending.limit ? "" : decodeText(usesFile ? await readCode(output) : ending.stdout);
  const printed = usesFile || !ending.status.success ? [ending.stdout, ending.stderr] : [ending.stderr];
  // The scratch folder's name changes from run to run, and reports must not.
  const remarks = printed.map((bytes) => decodeText(bytes)).join("").replaceAll(folder, ".").replaceAll(
    copy,
    ".",
  );
  await Deno.remove(folder, { recursive: true }).catch(() => {});
  return { ...ending, code, remarks };
}

/** Only an ordinary file is read: a link could lead anywhere, and a pipe might never end. */
async function readCode(path: string): Promise<Uint8Array> {
  const status = await Deno.lstat(path).catch(() => undefined);
  return status?.isFile ? Deno.readFile(path) : new Uint8Array(0);
}

/** The outcome, if it is settled without running the code. */
function judgeTranslation(translation: Translation, test: Case, lab: Lab): Outcome | undefined {
  const { limit, status, code, remarks } = translation;
  const failure = (verdict: Verdict, wording: Wording, args: Arguments = {}): Outcome => ({
    verdict,
    message: withRemarks(fill(wording, args, lab.flags.locale), remarks, lab.flags.locale),
  });
  if (limit) return failure(limit, MESSAGES[limit], { ...lab.compilerLimits });
  if (status.signal) return failure("compile-error", MESSAGES.crashed, { signal: status.signal });
  const hasRefused = !status.success || code.trim() === "";
  if (test.reject) return hasRefused ? { verdict: "pass" } : failure("wrong-output", MESSAGES.accepted);
  if (!hasRefused) return undefined;
  return failure("compile-error", status.success ? MESSAGES.noCode : MESSAGES.refused, { code: status.code });
}

function withRemarks(message: string, remarks: string, locale: Locale): string {
  return remarks.trim() === "" ? message : `${message}:\n${opening(remarks, locale)}`;
}

/** The lab's target says which machine the code is for; without one, the code itself does. */
async function runCode(code: string, index: number, marker: Marker, isModel: boolean): Promise<Outcome> {
  const { cases, flags: { target } } = marker.lab;
  const isMepa = target ? target === "mepa" : recogniseLanguage(code)[0] === "mepa";
  const program = {
    name: codeName(cases[index], isMepa),
    language: isMepa ? "mepa" : "vm",
    content: code,
  } as const;
  const { outcomes: [outcome], message } = await marker.mark({ program, cases: [index], isModel });
  return message ? { ...outcome, message } : outcome;
}

function codeName({ source, name }: Case, isMepa: boolean): string {
  const ending = isMepa ? ".mep" : ".vm";
  return splitEnding(source?.name ?? "")[1] === ending ? `${name}.out${ending}` : name + ending;
}
