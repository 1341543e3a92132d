// `pasvm grade LAB SUBMISSIONS`: marks a class, and writes the reports that were asked for.

import { dirname, join, resolve } from "@std/path";
import { fill, type Locale } from "../../asm/messages/mod.ts";
import { EXIT } from "../exit_codes.ts";
import {
  decodeOptions,
  isStandardOutput,
  listFolder,
  refuseToOverwrite,
  statusOf,
  writeOutput,
} from "../files/mod.ts";
import { harmless } from "../grader/excerpts.ts";
import { grade, type GradeOptions, record, type Report } from "../grader/mod.ts";
import { ProgressBar } from "../grader/progress.ts";
import { toCsv, toGradescope, toHtml, toJson, toJunit, toTable } from "../grader/reports/mod.ts";
import { limitsOf } from "../prepare.ts";
import { hasColour, print, printError, printNote } from "../terminal.ts";
import { type Options, wrongUsage } from "../usage/mod.ts";
import { phrase, usageError } from "../usage_error.ts";

type Format = (report: Report, locale: Locale) => string;

const FORMATS = {
  jsonReport: toJson,
  csvReport: toCsv,
  htmlReport: toHtml,
  junitReport: toJunit,
  gradescopeReport: toGradescope,
} as const satisfies Partial<Record<keyof Options, Format>>;

const TEXT = {
  nothingToDo: {
    en: "`pasvm grade` needs SUBMISSIONS, or `--record SOLUTION`",
    pt: "`pasvm grade` precisa de SUBMISSIONS, ou de `--record SOLUTION`",
  },
  samePath: {
    en: "two reports would both be written to `{path}`",
    pt: "dois relatórios seriam escritos em `{path}`",
  },
  noFolder: { en: "its folder does not exist", pt: "a sua pasta não existe" },
  recorded: {
    en: "wrote {count} .out file(s); the longest case took {steps} steps",
    pt: "foram escritos {count} ficheiros .out; o caso mais longo levou {steps} passos",
  },
  notRecorded: {
    en: "pasvm: the solution failed on the case `{name}`, so nothing was written",
    pt: "pasvm: a solução falhou no caso `{name}`, pelo que nada foi escrito",
  },
  gradescopeClass: {
    en: "Gradescope takes one submission at a time; `--single` marks a folder as one",
    pt: "o Gradescope recebe uma submissão de cada vez; `--single` avalia uma pasta como uma só",
  },
} as const;

/** The code that a shell gives a command that Ctrl-C ended. */
const INTERRUPTED = 130;

export async function main([lab, submissions]: readonly string[], options: Options): Promise<number> {
  if (submissions === undefined && !options.record) throw wrongUsage("grade", TEXT.nothingToDo);
  const reports = requestedReports(options, lab, submissions);
  const bar = new ProgressBar();
  const settings = gradeOptions(options, bar);
  try {
    if (options.record && !await recordOutputs(lab, options.record, settings, options.locale)) {
      return EXIT.rejected;
    }
    if (submissions === undefined) return EXIT.success;
    const report = await grade(lab, submissions, settings).finally(() => bar.clear());
    publish(report, reports, options);
    const isPerfect = report.cases.every(({ passed }) => passed === report.submissions.length);
    return isPerfect ? EXIT.success : EXIT.rejected;
  } catch (error) {
    if (settings.signal?.aborted) return INTERRUPTED;
    throw error;
  }
}

function gradeOptions(options: Options, bar: ProgressBar): GradeOptions {
  return {
    ...options,
    limits: limitsOf(options),
    signal: options.compiler ? interruption() : undefined,
    onProgress: (done, total) => bar.update(done, total),
    onGuess(file: string, encoding: string): void {
      bar.clear();
      decodeOptions(file, options).onGuess?.(encoding);
    },
  };
}

/** Compilers run in process groups of their own, which Ctrl-C does not reach; the grader must end them. */
function interruption(): AbortSignal {
  const controller = new AbortController();
  const signals: Deno.Signal[] = Deno.build.os === "windows" ? ["SIGINT"] : ["SIGINT", "SIGTERM", "SIGHUP"];
  for (const signal of signals) Deno.addSignalListener(signal, () => controller.abort());
  return controller.signal;
}

/** A report that could not be written is refused now, and not after minutes of marking. */
function requestedReports(
  options: Options,
  lab: string,
  submissions: string | undefined,
): Map<string, Format> {
  const reports = new Map<string, Format>();
  for (const key of Object.keys(FORMATS) as (keyof typeof FORMATS)[]) {
    const path = options[key];
    if (path === undefined) continue;
    if ([...reports.keys()].some((other) => resolve(other) === resolve(path))) {
      throw wrongUsage("grade", phrase(TEXT.samePath, { path }));
    }
    if (!statusOf(dirname(path))?.isDirectory) {
      throw usageError("cannot-write", { path, reason: TEXT.noFolder });
    }
    if (statusOf(path)) refuseToOverwrite(path, inputsLike(path, lab, submissions, options.record));
    reports.set(path, FORMATS[key]);
  }
  return reports;
}

/** The files that grading reads and that a report at `path` could be. An earlier report is none of them. */
function inputsLike(path: string, lab: string, ...others: (string | undefined)[]): string[] {
  const isReportName = /\.(json|csv|html?|xml)$/i.test(path) && !/(^|[\\/])lab\.json$/i.test(path);
  const given = others.filter((other) => other !== undefined);
  if (isReportName) return given;
  const below = (folder: string): string[] =>
    listFolder(folder).flatMap(({ name, isDirectory, isSymlink }) =>
      isDirectory && !isSymlink ? below(join(folder, name)) : join(folder, name)
    );
  return [lab, ...given].flatMap((input) => statusOf(input)?.isDirectory ? below(input) : input);
}

async function recordOutputs(
  lab: string,
  solution: string,
  settings: GradeOptions,
  locale: Locale,
): Promise<boolean> {
  const { written, failure } = await record(lab, solution, settings);
  if (failure) {
    printError(`${harmless(fill(TEXT.notRecorded, { name: failure.name }, locale))}\n${failure.message}\n`);
  } else {
    const steps = written.reduce((most, file) => Math.max(most, file.steps), 0);
    printNote(fill(TEXT.recorded, { count: written.length, steps }, locale), locale);
  }
  return !failure;
}

/** The files come first, so that a reader who closes the pipe early does not lose them. */
function publish(report: Report, reports: ReadonlyMap<string, Format>, options: Options): void {
  const { locale } = options;
  const toStandardOutput = [...reports].filter(([path]) => isStandardOutput(path));
  for (
    const [path, format] of [...[...reports].filter(([path]) => !isStandardOutput(path)), ...toStandardOutput]
  ) {
    writeOutput(path, format(report, locale), []);
  }
  if (options.gradescopeReport && report.submissions.length > 1) {
    printNote(TEXT.gradescopeClass[locale], locale);
  }
  if (toStandardOutput.length > 0) return;
  const details = options.details ?? report.submissions.length === 1;
  print(toTable(report, { locale, details, colour: hasColour(Deno.stdout) }));
}
