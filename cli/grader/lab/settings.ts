// `lab.json`. Teachers keep these files for years, so a key is never given another meaning, and a key that is
// not known is an error: a misspelt `hidden` must not show a case.

import { parse } from "@std/jsonc";
import { closestName } from "../../../asm/closest.ts";
import { abridge, type Wording } from "../../../asm/messages/mod.ts";
import type { Limits } from "../../../vm/limits.ts";
import { FLAGS } from "../../usage/flags.ts";
import type { ValueKind } from "../../usage/values.ts";
import { phrase, usageError } from "../../usage_error.ts";
import { type Comparison, MODES } from "../compare.ts";
import type { RunSettings } from "../options.ts";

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

/** Checks the value of `key` and gives it in the form that the grader uses. */
type Check = (value: unknown, key: string) => unknown;

class Mistake {
  constructor(readonly problem: Wording, readonly suggestion?: string) {}
}

const PROBLEMS = {
  unfinished: { en: "the JSON ends before it is complete", pt: "o JSON acaba antes de estar completo" },
  unexpected: {
    en: "`{found}` on line {line} is not valid JSON there",
    pt: "`{found}` na linha {line} não é JSON válido nesse lugar",
  },
  curlyQuote: {
    en: '`{found}` on line {line} has a curly quote, as word processors write it; use `"`',
    pt: '`{found}` na linha {line} tem aspas curvas, como as dos processadores de texto; use `"`',
  },
  unknownKey: {
    en: "unknown key `{key}`; the keys here are {keys}",
    pt: "chave desconhecida `{key}`; aqui as chaves são {keys}",
  },
  wrongValue: {
    en: "`{key}` must be {expected}, not {found}",
    pt: "`{key}` tem de ser {expected}, e não {found}",
  },
  perCase: {
    en: '`{key}` is set for single cases like this: "cases": { "NAME": { "{key}": {example} } }',
    pt: '`{key}` define-se para cada caso assim: "cases": { "NOME": { "{key}": {example} } }',
  },
} as const;

const EXPECTED = {
  object: { en: "an object in braces", pt: "um objeto entre chavetas" },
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

/** Reads the text of a `lab.json`, which may have comments and trailing commas. */
export function parseSettings(text: string, path: string): LabSettings {
  try {
    return objectOf(LAB_KEYS)(parse(text.normalize()), "") as LabSettings;
  } catch (error) {
    if (error instanceof Mistake) {
      throw usageError("bad-lab", { path, problem: error.problem }, error.suggestion);
    }
    throw usageError("bad-lab", { path, problem: syntaxProblem(error as Error, text.normalize()) });
  }
}

/** The parser gives an offset, where a person wants a line. */
function syntaxProblem({ message }: Error, text: string): Wording {
  const offset = /position (\d+)$/.exec(message)?.[1];
  if (offset === undefined) return PROBLEMS.unfinished;
  const line = text.slice(0, Number(offset)).split("\n").length;
  const found = abridge(text.slice(Number(offset)).split(/\s/, 1)[0], 20);
  return phrase(/^[“”‘’]/.test(found) ? PROBLEMS.curlyQuote : PROBLEMS.unexpected, { line, found });
}

function satisfying(expected: Wording, isValid: (value: unknown) => boolean): Check {
  return (value, key) => {
    if (isValid(value)) return value;
    throw wrongValue(key, expected, value);
  };
}

/** A key that takes what a flag takes. */
function likeFlag(kind: ValueKind<unknown>, type: "number" | "string"): Check {
  return (value, key) => {
    const actualType = typeof value;
    const parsed = actualType === type ? kind.parse(String(value)) : undefined;
    if (parsed === undefined) throw wrongValue(key, kind.expected, value);
    return parsed;
  };
}

/** A list of cases is a natural thing to try, so it is answered with the way to write one. */
function notAList(check: Check, example: string): Check {
  return (value, key) => {
    const isList = typeof value === "object" && value !== null && !key.includes(".");
    if (isList) throw new Mistake(phrase(PROBLEMS.perCase, { key, example }));
    return check(value, key);
  };
}

function objectOf(checks: Readonly<Record<string, Check>>): Check {
  return (value, key) =>
    mapEntries(value, key, (name, path) => {
      if (Object.hasOwn(checks, name)) return checks[name];
      const keys = Object.keys(checks);
      const problem = phrase(PROBLEMS.unknownKey, { key: abridge(path), keys: keys.join(", ") });
      throw new Mistake(problem, closestName(name, keys));
    });
}

function mapEntries(value: unknown, key: string, checkFor: (name: string, path: string) => Check): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw wrongValue(key || "lab.json", EXPECTED.object, value);
  }
  return Object.fromEntries(
    Object.entries(value).map(([name, inner]) => {
      const path = key ? `${key}.${name}` : name;
      return [name, checkFor(name, path)(inner, path)];
    }),
  );
}

function wrongValue(key: string, expected: Wording, value: unknown): Mistake {
  return new Mistake(phrase(PROBLEMS.wrongValue, { key, expected, found: abridge(JSON.stringify(value)) }));
}
