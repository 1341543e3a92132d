// The MEPA instruction set, stated once. The loader, the reference page and the playground derive from it.

/** What an operand means, which decides the values that it may take. */
export type OperandKind = "constant" | "level" | "offset" | "count" | "block" | "target";

type Row = readonly [english: string, operands: readonly OperandKind[], meaning: string];

// The operands are those of the `ref` dialect; `dialects.ts` lists where the others differ.
// deno-fmt-ignore
const TABLE = {
  INPP: ["MAIN", [],                           "Starts the program: empties the stack and sets D[0] to 0."],
  PARA: ["STOP", [],                           "Ends the program."],
  NADA: ["NOOP", [],                           "Does nothing."],
  FIM:  ["END",  [],                           "Marks the end of the text; it must not be reached."],

  CRCT: ["LDCT", ["constant"],                 "Pushes the constant."],
  AMEM: ["ALOC", ["offset"],                   "Reserves that many cells, without clearing them."],
  DMEM: ["DLOC", ["offset"],                   "Drops that many cells."],
  CRVL: ["LDVL", ["level", "offset"],          "Pushes the cell at that offset from D[level]."],
  ARMZ: ["STVL", ["level", "offset"],          "Pops into the cell at that offset from D[level]."],
  CREN: ["LADR", ["level", "offset"],          "Pushes the address D[level] + offset."],
  CRVI: ["LVLI", ["level", "offset"],          "Pushes the cell whose address is at that offset from D[level]."],
  ARMI: ["STVI", ["level", "offset"],          "Pops into the cell whose address is at that offset from D[level]."],

  SOMA: ["ADDD", [],                           "Replaces a and b with a + b."],
  SUBT: ["SUBT", [],                           "Replaces a and b with a - b."],
  MULT: ["MULT", [],                           "Replaces a and b with a * b."],
  DIVI: ["DIVI", [],                           "Replaces a and b with a / b, rounded as the dialect does."],
  INVR: ["NEGT", [],                           "Replaces b with -b."],
  CONJ: ["LAND", [],                           "Replaces a and b with a and b."],
  DISJ: ["LORR", [],                           "Replaces a and b with a or b."],
  NEGA: ["LNOT", [],                           "Replaces b with 1 - b."],
  CMME: ["LESS", [],                           "Replaces a and b with 1 if a < b, else 0."],
  CMMA: ["GRTR", [],                           "Replaces a and b with 1 if a > b, else 0."],
  CMIG: ["EQUA", [],                           "Replaces a and b with 1 if a = b, else 0."],
  CMDG: ["DIFF", [],                           "Replaces a and b with 1 if a <> b, else 0."],
  CMEG: ["LEQU", [],                           "Replaces a and b with 1 if a <= b, else 0."],
  CMAG: ["GEQU", [],                           "Replaces a and b with 1 if a >= b, else 0."],

  DSVS: ["JUMP", ["target"],                   "Goes to the target."],
  DSVF: ["JMPF", ["target"],                   "Pops a value and goes to the target if it is 0."],
  LEIT: ["READ", [],                           "Pushes the next integer of the input."],
  IMPR: ["PRNT", [],                           "Pops a value and prints it on a line of its own."],

  CHPR: ["CFUN", ["target", "level"],          "Calls the target from a routine of that level."],
  ENPR: ["ENFN", ["level"],                    "Enters a routine of that level: pushes a link and sets D[level]."],
  RTPR: ["RTRN", ["count"],                    "Returns, dropping that many cells of arguments."],
  ENRT: ["ENLB", ["level", "count"],           "Lands a goto: cuts the stack back to that many locals of that level."],
  DSVR: ["DSVR", ["target", "level", "level"], "Leaves routines from the second level out to the first, and goes to the target."],
  CREG: ["LGAD", ["target", "level"],          "Pushes a routine as an argument: its address, D[level] and the level."],
  CHPP: ["CPFN", ["level", "offset", "level"], "Calls the routine passed at that place, from a routine of the last level."],

  CONT: ["CONT", [],                           "Replaces an address with the cell that it points to."],
  INDX: ["INDX", ["offset"],                   "Replaces address a and index b with the address a + b * the operand."],
  CRVM: ["LDMV", ["block"],                    "Replaces an address with that many cells from there on."],
  ARVM: ["STMV", ["block"],                    "Pops that many cells into the address under them, and pops the address."],

  DBUG: ["DBUG", ["constant"],                 "Turns tracing on, or off if the operand is 0."],
  STEP: ["STEP", ["constant"],                 "The same as `DBUG`: to pause at each step, use the debugger."],
  DUMP: ["DUMP", [],                           "Writes the registers, the display, the stack and the labels as a message."],
} as const satisfies Record<string, Row>;

/** An instruction's Portuguese name. */
export type Mnemonic = keyof typeof TABLE;

/** One instruction, for manuals and editors. */
export interface MepaInstruction {
  readonly mnemonic: Mnemonic;
  readonly english: string;
  readonly operands: readonly OperandKind[];
  /** In it, b is the top of the stack, a the value under it and D the display. */
  readonly meaning: string;
}

/** The values that each kind of operand may take. A block is bounded so that no single step takes long. */
export const OPERAND_RANGES: Readonly<Record<OperandKind, readonly [low: number, high: number]>> = {
  constant: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  level: [0, 999],
  offset: [-999_999_999, 999_999_999],
  count: [0, 999_999_999],
  block: [0, 100_000],
  target: [0, 999_999_999],
};

/** Every instruction, in the manual's order. */
export function mepaInstructions(): MepaInstruction[] {
  return Object.entries(TABLE).map(([mnemonic, [english, operands, meaning]]) => (
    { mnemonic: mnemonic as Mnemonic, english, operands, meaning }
  ));
}

let byName: Map<string, MepaInstruction> | undefined;

/** The instruction with this name, in Portuguese or English and in any letter case. */
export function findMepaInstruction(name: string): MepaInstruction | undefined {
  byName ??= new Map(mepaInstructions().flatMap((row) => [[row.mnemonic, row], [row.english, row]]));
  return byName.get(name) ?? byName.get(name.toUpperCase());
}
