// Every flag, stated once. Parsing, help, completions and the type of a command's options derive from here.

import type { Locale, Wording } from "../../asm/messages/mod.ts";
import { LANGUAGES } from "../files/languages.ts";
import {
  COMMAND,
  ENCODING,
  LOCALE,
  oneOf,
  path,
  positiveNumber,
  SHARD,
  type ValueKind,
  wholeNumber,
} from "./values.ts";

/** A flag with its line of help in each locale. One with no `value` is a switch. */
export interface Flag extends Wording {
  readonly name: string;
  readonly short?: string;
  readonly value?: ValueKind<unknown>;
}

// deno-fmt-ignore
export const FLAGS = {
  help: { name: "help", short: "h",
    en: "Show this help", pt: "Mostra esta ajuda" },
  locale: { name: "locale", value: LOCALE,
    en: "Language of messages (default: from LANG)", pt: "Idioma das mensagens (por omissão: o de LANG)" },

  // Reading a program
  language: { name: "lang", value: oneOf(LANGUAGES),
    en: "The program's language, whatever its ending", pt: "A linguagem do programa, seja qual for a extensão" },
  dialect: { name: "dialect", value: oneOf(["fpc", "iso", "course"]),
    en: "Dialect of Pascal (default: fpc)", pt: "Dialeto de Pascal (por omissão: fpc)" },
  mepaDialect: { name: "mepa-dialect", value: oneOf(["ref", "book", "short"]),
    en: "Dialect of MEPA (default: told from the code)", pt: "Dialeto de MEPA (por omissão: deduzido do código)" },
  encoding: { name: "encoding", value: ENCODING,
    en: "Encoding of text that is not Unicode (default: guessed)",
    pt: "Codificação do texto que não é Unicode (por omissão: deduzida)" },

  // Compiling
  target: { name: "target", value: oneOf(["pasvm", "ewvm", "mepa"]),
    en: "The machine to compile for (default: pasvm)", pt: "A máquina de destino (por omissão: pasvm)" },
  optimisation: { name: "optimise", short: "O", value: oneOf(["0", "1", "2"]),
    en: "-O0 turns the optimiser off; 1 and 2 leave it on", pt: "-O0 desliga o otimizador; 1 e 2 deixam-no ligado" },
  noChecks: { name: "no-checks",
    en: "Leave out range and overflow checks", pt: "Omite as verificações de limites e de overflow" },
  emit: { name: "emit", value: oneOf(["asm", "bytecode", "tokens", "ast"]),
    en: "What to make (default: asm)", pt: "O que produzir (por omissão: asm)" },
  automaton: { name: "automaton", value: path("DIR"),
    en: "Print tokens by the scanner tables in DIR", pt: "Mostra os tokens segundo as tabelas em DIR" },
  strip: { name: "strip",
    en: "Leave the debug tables out of bytecode", pt: "Omite do bytecode as tabelas de depuração" },
  annotate: { name: "annotate",
    en: "Put source lines and names in MEPA code, as comments", pt: "Comenta o código MEPA com as linhas e os nomes do programa" },
  output: { name: "output", short: "o", value: path("OUT"),
    en: "Where to write; - is standard output", pt: "Onde escrever; - é a saída padrão" },
  json: { name: "json",
    en: "Print the diagnostics as JSON", pt: "Mostra os diagnósticos em JSON" },

  // Running
  engine: { name: "engine", value: oneOf(["auto", "interp", "jit"]),
    en: "How to execute (default: auto)", pt: "Como executar (por omissão: auto)" },
  strictEwvm: { name: "strict-ewvm",
    en: "Keep to the web EWVM's limits and defects", pt: "Reproduz os limites e defeitos da EWVM da web" },
  seed: { name: "seed", value: wholeNumber("N", 0),
    en: "Make `random` repeatable", pt: "Torna `random` repetível" },
  maxSteps: { name: "max-steps", value: wholeNumber("N", 0),
    en: "Limit on instructions executed", pt: "Limite de instruções executadas" },
  timeout: { name: "timeout", value: positiveNumber("SECONDS"),
    en: "Limit on running time", pt: "Limite de tempo de execução" },
  maxMemory: { name: "max-memory", value: positiveNumber("MIB"),
    en: "Limit on stack and heap", pt: "Limite da pilha e da heap" },
  maxDepth: { name: "max-depth", value: wholeNumber("N", 1),
    en: "Limit on calls in progress", pt: "Limite de chamadas aninhadas" },
  maxOutput: { name: "max-output", value: wholeNumber("BYTES", 0),
    en: "Limit on output", pt: "Limite da saída" },
  input: { name: "input", value: path("FILE"),
    en: "Give the program this file as its input", pt: "Dá este ficheiro ao programa como entrada" },
  trace: { name: "trace",
    en: "Show each instruction on standard error", pt: "Mostra cada instrução na saída de erro" },
  stats: { name: "stats",
    en: "Report steps, memory and the hottest lines", pt: "Indica passos, memória e as linhas mais executadas" },
  watch: { name: "watch",
    en: "Run again whenever the file is saved", pt: "Volta a executar sempre que o ficheiro é guardado" },

  // Grading
  record: { name: "record", value: path("SOLUTION"),
    en: "Write the lab's .out files from a model solution", pt: "Escreve os ficheiros .out a partir de uma solução" },
  compiler: { name: "compiler", value: COMMAND,
    en: "Submissions are compilers, called like this", pt: "As submissões são compiladores, chamados assim" },
  single: { name: "single",
    en: "Take the folder or zip as one submission", pt: "Toma a pasta ou o zip como uma só submissão" },
  jobs: { name: "jobs", short: "j", value: wholeNumber("N", 1),
    en: "Submissions marked at once (default: one a core)", pt: "Submissões em simultâneo (por omissão: uma por núcleo)" },
  shard: { name: "shard", value: SHARD,
    en: "Mark only the Ith of N shares of the class", pt: "Avalia só a parte I de N da turma" },
  details: { name: "details",
    en: "Show each failure (default for one submission)", pt: "Mostra cada falha (por omissão com uma só submissão)" },
  showHidden: { name: "show-hidden",
    en: "Report hidden cases in full, for the teacher", pt: "Mostra os casos ocultos por inteiro, para o docente" },
  jsonReport: { name: "json", value: path("FILE"),
    en: "Write every result as JSON", pt: "Escreve todos os resultados em JSON" },
  csvReport: { name: "csv", value: path("FILE"),
    en: "Write the marks for a spreadsheet", pt: "Escreve as notas para uma folha de cálculo" },
  htmlReport: { name: "html", value: path("FILE"),
    en: "Write a page with the class-by-case grid", pt: "Escreve uma página com a grelha da turma" },
  junitReport: { name: "junit", value: path("FILE"),
    en: "Write JUnit XML", pt: "Escreve XML do JUnit" },
  gradescopeReport: { name: "gradescope", value: path("FILE"),
    en: "Write Gradescope's results.json", pt: "Escreve o results.json do Gradescope" },
} as const satisfies Record<string, Flag>;

export type FlagKey = keyof typeof FLAGS;

/** The flags that a command was given, with their values checked and converted. */
export type Options =
  & {
    readonly [Key in FlagKey]?: (typeof FLAGS)[Key] extends { value: ValueKind<infer Value> } ? Value
      : boolean;
  }
  & { readonly locale: Locale };
