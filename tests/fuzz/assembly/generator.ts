// Random assembly that mostly makes sense, so that it runs long enough to be fused and compiled, and now and then
// does not, so that the fast engines have to hand back to the stepper.

import { INSTRUCTIONS } from "../../../asm/instructions.ts";
import type { Dice } from "../dice.ts";

type Type = "integer" | "real" | "string" | "set" | "block" | "anything";

/** The types of the globals, and of every routine's locals. */
const VARIABLES: readonly Type[] = [
  ...["integer", "integer", "integer", "real", "real", "string", "string"] as const,
  ...["set", "set", "block", "block", "anything", "anything"] as const,
];

const INTEGERS = [
  0,
  1,
  2,
  3,
  7,
  -1,
  -5,
  63,
  64,
  200,
  254,
  255,
  1000,
  65536,
  2 ** 31 - 1,
  -(2 ** 31),
  2 ** 32,
  2 ** 53 - 1,
];
const REALS = ["0", "-0", "1", "2", "0.5", "-2.5", "3.25", "1e10", "1e300", "1e-7"];
const BLOCK_CELLS = 4;
const ROUTINES = 3;

export function randomAssembly(dice: Dice): string {
  return new Generator(dice).program();
}

/** Any instruction, with any operand. */
export function randomInstruction(dice: Dice, labels: readonly string[]): string {
  const { mnemonic, operand } = dice.pick(
    INSTRUCTIONS.filter(({ mnemonic }) => !["sys", "random"].includes(mnemonic)),
  );
  const number = (): number => dice.chance(0.9) ? dice.between(-2, 6) : dice.pick(INTEGERS);
  const operands = {
    none: () => "",
    integer: number,
    real: () => dice.pick(REALS),
    string: () => '"12ab"',
    range: () => `${number()}, ${number()}`,
    label: () => dice.pick(labels),
  };
  return `${mnemonic} ${operands[operand]()}`;
}

class Generator {
  readonly #labels: string[] = [];
  /** How often a piece of code is wrong. */
  readonly #chaos: number;
  /** The routine being written; the main program comes after them all. */
  #routine = 0;
  /** The loop counters that lie above the variables. */
  #counters = 0;

  constructor(private readonly dice: Dice) {
    this.#chaos = dice.pick([0, 0, 0.002, 0.02]);
  }

  program(): string {
    const lines = [this.#declare(), this.dice.chance(0.5) ? "start" : "", "jump main"];
    const hasOwnFrame = lines[1] !== "";
    for (; this.#routine < ROUTINES; this.#routine++) {
      lines.push(
        `r${this.#routine}:`,
        this.#declare(),
        this.#statements(2),
        this.#value("integer", 2),
        "storel -2",
      );
      lines.push(`pop ${VARIABLES.length}`, "return");
    }
    lines.push(this.#recursion());
    lines.push("main:", hasOwnFrame ? this.#declare() : "", this.#loop(3, 60), this.#loop(2, 30));
    return lines.join("\n");
  }

  /** Goes as deep as its argument says, which can be past the native stack, and works on the way back too. */
  #recursion(): string {
    const after = this.dice.pick([
      "",
      "pushg 0 add",
      "pushl -1 add pushi 997 mod",
      "pushl -1 pushi 2500 sub div",
    ]);
    const inLoop = `deep: pushl -1 jz bottom pushi 0 round: pushl 0 not jz idle
      pushl -1 pushi 1 sub pusha deep call ${after} storel -1
      idle: pushl 0 pushi 1 add storel 0 pushl 0 pushi 2 supeq jz round pop 1 bottom: return`;
    if (this.dice.chance(0.5)) return inLoop;
    return `deep: pushl -1 jz bottom pushl -1 pushi 1 sub pusha deep call ${after} storel -1 bottom: return`;
  }

  #declare(): string {
    const initial = {
      integer: "pushn 1",
      real: "pushf 1.5",
      string: 'pushs "abc"',
      set: "setnew",
      anything: "pushi 0",
    };
    return VARIABLES.map((type) => type === "block" ? this.#newBlock() : initial[type]).join(" ");
  }

  #newBlock(): string {
    const size = this.dice.pick([BLOCK_CELLS, BLOCK_CELLS + 1, 70]);
    return `${this.dice.pick([`alloc ${size}`, `pushi ${size} allocn`])} dup 1 pushi ${size} ${
      this.dice.pick(["pushi 1", "pushi 1", "pushi 999", "pushf 2"])
    } blkfill`;
  }

  #label(): string {
    this.#labels.push(`l${this.#labels.length}`);
    return this.#labels.at(-1)!;
  }

  #slot(type: Type): number {
    const fitting = VARIABLES.flatMap((other, slot) => other === type ? [slot] : []);
    return this.dice.chance(this.#chaos) ? this.dice.below(VARIABLES.length) : this.dice.pick(fitting);
  }

  #statements(depth: number): string {
    return this.dice.several(1, 4, () => this.#statement(depth)).join("\n");
  }

  #loop(depth: number, mostRounds: number): string {
    const [top, end] = [this.#label(), this.#label()];
    const counter = VARIABLES.length + this.#counters++;
    const body = this.#statements(depth);
    this.#counters--;
    const test = `pushl ${counter} pushi ${this.dice.between(1, mostRounds)}`;
    const next = this.dice.chance(0.8) ? `pushl ${counter} pushi 1 add storel ${counter}` : "pushi 1 add";
    return this.dice.chance(0.5)
      ? `pushi 0 ${top}: ${test} inf jz ${end}\n${body}\n${next} jump ${top} ${end}: pop 1`
      : `pushi 0 ${top}:\n${body}\n${next} ${test} supeq jz ${top} ${end}: pop 1`;
  }

  #statement(depth: number): string {
    const { dice } = this;
    if (dice.chance(this.#chaos)) return randomInstruction(dice, ["main", "r0"]);
    const type = dice.pick(VARIABLES);
    const value = (of: Type): string => this.#value(of, 3);
    return dice.weighted<string>([
      [8, () => `${this.#storable(type)} ${dice.pick(["storel", "storeg"])} ${this.#slot(type)}`],
      [1, () => `pushg 2 ${value("integer")} pushi 1 bor add storeg 2`],
      [1, () => `${this.#frame()} pushi ${this.#slot(type)} padd ${this.#storable(type)} store 0`],
      [1, () => `${this.#frame()} ${this.#index(3)} ${this.#storable("integer")} storen`],
      [3, () => `${value("block")} ${this.#index(BLOCK_CELLS)} ${this.#storable("integer")} storen`],
      [1, () => `${value("block")} ${this.#storable("integer")} store ${dice.below(BLOCK_CELLS)}`],
      [
        0.3,
        () => `alloc 70 dup 1 pushi 5 ${value("anything")} storen load 5 storeg ${this.#slot("anything")}`,
      ],
      [1.5, () => `pushgp ${this.#storable(type)} store ${this.#slot(type)}`],
      [0.5, () => `${value("block")} pushi ${dice.below(2)} padd ${value("block")} pushi 3 blkcopy`],
      [0.3, () => `${this.#frame()} ${value("block")} pushi 2 blkcopy`],
      [0.8, () => `${value("block")} ${value("block")} pushi 1 padd ${this.#index(BLOCK_CELLS)} blkcopy`],
      [0.3, () => `${this.#newBlock()} free`],
      [0.1, () => `pushi ${dice.between(1, 3000)} pusha deep call writei`],
      [
        3,
        () =>
          dice.pick([`${value("integer")} writei`, `${value("real")} writef`, `${value("string")} writes`]),
      ],
      [3, () => depth > 0 ? this.#choice(depth) : undefined],
      [2, () => depth > 0 ? this.#loop(depth - 1, 6) : undefined],
    ]);
  }

  #choice(depth: number): string {
    const [otherwise, end] = [this.#label(), this.#label()];
    // A test on the newest counter makes a path that is first taken only after the loop has been compiled.
    const test = this.#counters > 0 && this.dice.chance(0.4)
      ? `pushl ${VARIABLES.length + this.#counters - 1} pushi ${this.dice.below(40)} sup`
      : this.#value(this.dice.pick(["integer", "integer", "anything"] as const), 2);
    const branch = (): string => this.#statements(depth - 1);
    return `${test} jz ${otherwise}\n${branch()}\njump ${end} ${otherwise}:\n${branch()}\n${end}:`;
  }

  #frame(): string {
    return this.dice.pick(["pushgp", "pushfp"]);
  }

  /** A value that will not grow without bound as it goes round a loop. */
  #storable(type: Type): string {
    const value = this.#value(type, 3);
    if (type === "string") return `${value} pushi 0 pushi ${this.dice.pick([9, 400])} substr`;
    if (type !== "integer" || this.dice.chance(0.1)) return value;
    return `${value} pushi ${this.dice.pick([100, 100000, 2 ** 40])} mod`;
  }

  /** An integer from 0 to `limit - 1`. */
  #index(limit: number): string {
    const index = `${this.#value("integer", 1)} pushi ${limit} mod pushi ${limit} add pushi ${limit} mod`;
    const small = (): string =>
      `pushl ${this.dice.below(3)} ${this.dice.pick(["", "check 0, 1", "pushi 1 sub"])}`;
    const row = `${small()} pushi 2 mul ${
      this.dice.pick(["", "pushi 1 add", `${small()} add`, `${index} add`])
    }`;
    if (limit === BLOCK_CELLS && this.dice.chance(0.15)) {
      return `pushl 0 pushi 1 band storel 0 pushi 1 storel 1 pushi 1 storel 2 ${row}`;
    }
    return this.dice.pick([
      `pushi ${this.dice.below(limit)}`,
      index,
      `${index} pushi 1 add check 1, ${limit} pushi 1 sub`,
    ]);
  }

  #value(wanted: Type, depth: number): string {
    const { dice } = this;
    const type = wanted === "anything" || dice.chance(this.#chaos) ? dice.pick(VARIABLES) : wanted;
    const variable = `${dice.pick(["pushl", "pushg"])} ${this.#slot(type)}`;
    if (depth === 0 || type === "anything" || dice.chance(0.25)) return variable;
    const part = (of: Type): string => this.#value(of, depth - 1);
    if (dice.chance(0.15)) {
      const [otherwise, end] = [this.#label(), this.#label()];
      return dice.pick([
        `${part("anything")} ${part(type)} swap pop 1`,
        `${part(type)} ${part("anything")} copy 2 pop 3`,
        `${this.#frame()} load ${this.#slot(type)}`,
        `${part(type)} pushsp load -0 pop 1`,
      ]) + ` ${part("integer")} jz ${otherwise} jump ${end} ${otherwise}: pop 1 ${part(type)} ${end}:`;
    }
    return dice.pick(this.#forms(type, part))();
  }

  #forms(type: Type, part: (of: Type) => string): (() => string)[] {
    const { dice } = this;
    const apply = (mnemonics: string, ...types: Type[]) => (): string =>
      `${types.map(part).join(" ")} ${dice.pick(mnemonics.split(" "))}`;
    const constant = (): string => `pushi ${dice.pick(INTEGERS)}`;
    switch (type) {
      case "real":
        return [
          () => `pushf ${dice.pick(REALS)}`,
          apply("fadd fsub fmul fdiv", "real", "real"),
          apply("fadd fmul fdiv", "real", "integer"),
          apply("itof", "integer"),
          apply("fsqrt fsin fcos fatan fexp fln", "real"),
        ];
      case "string":
        return [
          () => 'pushs "xyz"',
          apply("concat", "string", "string"),
          apply("stri chrstr", "integer"),
          apply("freeze", "string"),
          apply("substr", "string", "integer", "integer"),
          () => `${part("string")} pushs "ab" concat ${this.#index(2)} ${part("integer")} setchar`,
        ];
      case "set":
        return [
          apply("setor setand setsub", "set", "set"),
          () =>
            `${part("set")} ${this.#index(dice.pick([64, 256]))} ${
              dice.pick(["setadd", "setadd", "setdel"])
            }`,
        ];
      case "block":
        return [() => this.#newBlock(), () => `${part("block")} pushi 0 padd`];
      default:
        return [
          constant,
          apply("add sub mul", "integer", "integer"),
          () => `${part("integer")} ${constant()} ${dice.pick(["add", "sub", "mul", "band", "shl", "shr"])}`,
          () => `${part("integer")} dup 1 ${dice.pick(["add", "mul", "equal"])}`,
          () => `${part("integer")} ${part("integer")} pushi 1 bor ${dice.pick(["div", "mod"])}`,
          apply("inf infeq sup supeq equal and or band bor bxor", "integer", "integer"),
          apply("finf finfeq fsup fsupeq equal and or", "real", "real"),
          apply("equal", "anything", "anything"),
          apply("not", "integer"),
          () => `${part("integer")} pushf 4 fdiv ${dice.pick(["ftoi", "fround"])}`,
          () =>
            `${part("integer")} pushi 1000 mod check ${
              dice.pick(["-999, 999", "-999, 998", "-4294967296, 1000"])
            }`,
          () => `${part("block")} ${this.#index(BLOCK_CELLS)} ${dice.pick(["loadn", "padd load 0"])}`,
          () => `${this.#frame()} ${this.#index(3)} loadn`,
          apply("strlen", "string"),
          () => "pushi 0 peekchr",
          apply("strcmp", "string", "string"),
          () => `${part("string")} pushs "ab" concat ${this.#index(2)} charat`,
          apply("setin", "integer", "set"),
          apply("setle seteq", "set", "set"),
          () =>
            this.#routine === 0
              ? "pushl -1"
              : `pushi 0 ${part("integer")} pusha r${dice.below(this.#routine)} call pop 1`,
        ];
    }
  }
}
