// `lab.json`. Teachers keep these files for years, so a key is never given another meaning, and a key that is
// not known is an error: a misspelt `hidden` must not show a case.

import type { Limits } from "../../../vm/limits.ts";
import { FLAGS } from "../../usage/flags.ts";
import { type Comparison, MODES } from "../compare.ts";
import type { RunSettings } from "../options.ts";
import { type Check, likeFlag, mapEntries, notAList, objectOf, parseChecked, satisfying } from "./checks.ts";

/** What can be set for the whole lab, and again for some of its cases. */
export interface CaseSettings {
  readonly points?: number;
  readonly hidden?: boolean;
  /** In a lab of compilers: the source is faulty, and a compiler must refuse it. */
  readonly reject?: boolean;
  readonly limits?: Partial<Limits>;
  readonly comparison?: Partial<Comparison>;
}

/** What a student's compiler may use on one source. */
export interface CompilerLimits {
  readonly seconds: number;
  /** Bytes of code and messages. */
  readonly output: number;
}

export interface LabSettings extends RunSettings, CaseSettings {
  readonly title?: string;
  /** The name of the file to mark, where a submission holds several programs. */
  readonly program?: string;
  readonly compilerLimits?: Partial<CompilerLimits>;
  /** By the name of a case, or a pattern with `*`. */
  readonly cases?: Readonly<Record<string, CaseSettings>>;
}

const EXPECTED = {
  boolean: { en: "true or false", pt: "true ou false" },
  text: { en: "a text in quotes", pt: "um texto entre aspas" },
  amount: { en: "a number from 0 up", pt: "um número a partir de 0" },
  version: { en: "1, the only version that this pasvm reads", pt: "1, a única versão que este pasvm lê" },
} as const;

const BOOLEAN = satisfying(EXPECTED.boolean, (value) => typeof value === "boolean");
const TEXT = satisfying(EXPECTED.text, (value) => typeof value === "string");
const AMOUNT = satisfying(EXPECTED.amount, (value) => Number.isFinite(value) && Number(value) >= 0);
const SECONDS = likeFlag(FLAGS.timeout.value, "number");
const BYTES = likeFlag(FLAGS.maxOutput.value, "number");
const MODE = satisfying(
  { en: `one of ${MODES.join("|")}`, pt: `um de ${MODES.join("|")}` },
  (value) => MODES.some((mode) => mode === value),
);
const COMPARISON = objectOf({
  mode: MODE,
  ignoreCase: BOOLEAN,
  tolerance: AMOUNT,
  relativeTolerance: AMOUNT,
});

const CASE_KEYS: Record<keyof CaseSettings, Check> = {
  points: notAList(AMOUNT, "2"),
  hidden: notAList(BOOLEAN, "true"),
  reject: notAList(BOOLEAN, "true"),
  comparison: (value, key) => typeof value === "string" ? { mode: MODE(value, key) } : COMPARISON(value, key),
  limits: objectOf({
    steps: likeFlag(FLAGS.maxSteps.value, "number"),
    seconds: SECONDS,
    memory: likeFlag(FLAGS.maxMemory.value, "number"),
    depth: likeFlag(FLAGS.maxDepth.value, "number"),
    output: BYTES,
  }),
};

const LAB_KEYS: Record<keyof LabSettings | "version", Check> = {
  version: satisfying(EXPECTED.version, (value) => value === 1),
  title: TEXT,
  program: TEXT,
  language: likeFlag(FLAGS.language.value, "string"),
  dialect: likeFlag(FLAGS.dialect.value, "string"),
  mepaDialect: likeFlag(FLAGS.mepaDialect.value, "string"),
  target: likeFlag(FLAGS.target.value, "string"),
  strictEwvm: BOOLEAN,
  seed: likeFlag(FLAGS.seed.value, "number"),
  compilerLimits: objectOf({ seconds: SECONDS, output: BYTES }),
  ...CASE_KEYS,
  cases: (value, key) => mapEntries(value, key, () => objectOf(CASE_KEYS)),
};

export function parseSettings(text: string, path: string): LabSettings {
  return parseChecked(text.normalize(), path, objectOf(LAB_KEYS)) as LabSettings;
}
