// Every command, stated once. A command's code is loaded only when it is called, so that `run` starts fast.

import type { Wording } from "../../asm/messages/mod.ts";
import type { FlagKey, Options } from "./flags.ts";

/** What each file in `cli/commands/` exports as `main`. It gives the exit code. */
export type Main = (operands: readonly string[], options: Options) => number | Promise<number>;

export interface Command {
  /** `[NAME]` is optional and `NAME...` may be repeated. */
  readonly operands: readonly string[];
  readonly summary: Wording;
  readonly flags: readonly FlagKey[];
  /** Each follows the command's name. */
  readonly examples: readonly string[];
  load(): Promise<{ main: Main }>;
}

const COMMON = ["locale", "help"] as const;
const READING = ["language", "dialect", "encoding"] as const;
const COMPILING = ["target", "optimisation", "noChecks"] as const;
const RUNNING = ["engine", "strictEwvm", "mepaDialect", "seed"] as const;
const LIMITS = ["maxSteps", "timeout", "maxMemory", "maxDepth", "maxOutput"] as const;
const GRADING = ["record", "compiler", "single", "jobs", "shard", "details", "showHidden"] as const;
const DEBUG_LIMITS = ["maxSteps", "maxMemory", "maxDepth"] as const;
const REPORTS = ["jsonReport", "csvReport", "htmlReport", "junitReport", "gradescopeReport"] as const;

export const COMMANDS: Readonly<Record<string, Command>> = {
  run: {
    operands: ["FILE"],
    summary: {
      en: "Run a program: source, assembly, bytecode or MEPA",
      pt: "Executa um programa: código-fonte, assembly, bytecode ou MEPA",
    },
    flags: [...READING, ...COMPILING, ...RUNNING, ...LIMITS, "input", "trace", "stats", "watch", ...COMMON],
    examples: ["primes.pas", "primes.pas --watch --input 100.in", "primes.vm --strict-ewvm < 100.in"],
    load: () => import("../commands/run.ts"),
  },
  check: {
    operands: ["FILE..."],
    summary: { en: "Report errors and warnings without running", pt: "Indica erros e avisos sem executar" },
    flags: ["json", ...READING, "target", "strictEwvm", "mepaDialect", ...COMMON],
    examples: ["primes.pas", "*.pas --dialect iso --json"],
    load: () => import("../commands/check.ts"),
  },
  build: {
    operands: ["FILE"],
    summary: {
      en: "Compile a source to assembly text beside it",
      pt: "Compila código-fonte para assembly, num ficheiro ao lado",
    },
    flags: ["output", "emit", ...COMPILING, "strip", "annotate", "automaton", ...READING, ...COMMON],
    examples: [
      "primes.pas",
      "primes.pas --target ewvm -o -",
      "gcd.ras --target mepa",
      "primes.pas --emit ast",
    ],
    load: () => import("../commands/build.ts"),
  },
  asm: {
    operands: ["FILE.vm"],
    summary: {
      en: "Assemble text to bytecode beside it",
      pt: "Converte assembly em bytecode, num ficheiro ao lado",
    },
    flags: ["output", "strip", "strictEwvm", "language", "encoding", ...COMMON],
    examples: ["primes.vm", "primes.vm --strip -o small.pvb"],
    load: () => import("../commands/asm.ts"),
  },
  disasm: {
    operands: ["FILE.pvb"],
    summary: { en: "Print bytecode as assembly text", pt: "Mostra bytecode como assembly" },
    flags: ["output", ...COMMON],
    examples: ["primes.pvb", "primes.pvb -o again.vm"],
    load: () => import("../commands/disasm.ts"),
  },
  grade: {
    operands: ["LAB", "[SUBMISSIONS]"],
    summary: {
      en: "Mark a class's programs or compilers against a folder of cases",
      pt: "Avalia os programas ou compiladores de uma turma com uma pasta de casos",
    },
    flags: [...GRADING, ...REPORTS, ...LIMITS, ...READING, "target", ...RUNNING, ...COMMON],
    examples: [
      "lab moodle.zip --html marks.html --csv marks.csv",
      "lab --record solution.pas",
      "lab compilers --compiler 'python3 {submission}/main.py {source} {output}'",
    ],
    load: () => import("../commands/grade.ts"),
  },
  debug: {
    operands: ["FILE"],
    summary: {
      en: "Step through a program, forwards and back",
      pt: "Executa um programa passo a passo, para a frente e para trás",
    },
    flags: [
      "input",
      ...READING,
      ...COMPILING,
      "strictEwvm",
      "mepaDialect",
      "seed",
      ...DEBUG_LIMITS,
      ...COMMON,
    ],
    examples: ["primes.pas", "primes.pas --input 100.in < commands.txt"],
    load: () => import("../commands/debug.ts"),
  },
  playground: {
    operands: ["[FILE]"],
    summary: {
      en: "Write a web page that edits, runs and draws programs offline",
      pt: "Cria uma página web que edita, executa e desenha programas sem rede",
    },
    flags: ["output", ...READING, "target", "strictEwvm", "mepaDialect", ...COMMON],
    examples: ["-o playground.html", "primes.pas -o lesson.html"],
    load: () => import("../commands/playground.ts"),
  },
  explain: {
    operands: ["[CODE]"],
    summary: {
      en: "Explain a message, with an example, or list the codes",
      pt: "Explica uma mensagem, com um exemplo, ou mostra os códigos",
    },
    flags: COMMON,
    examples: ["index-out-of-range", "nil-pointer --locale pt"],
    load: () => import("../commands/explain.ts"),
  },
  completions: {
    operands: ["SHELL"],
    summary: {
      en: "Print a completion script for bash, zsh, fish or powershell",
      pt: "Mostra um script de completação para bash, zsh, fish ou powershell",
    },
    flags: COMMON,
    examples: ["bash >> ~/.bashrc", "fish > ~/.config/fish/completions/pasvm.fish"],
    load: () => import("../commands/completions.ts"),
  },
};
