// The form that the interpreter runs: several instructions fused into one operation.
//
// An operation fetches its operands, computes a new top of stack, checks its range and stores it, so
// `pushl 1; pushl 2; add; check 0, 9; storel 1` costs one dispatch and no stack traffic.

// Where an operand or a result is.
export const TOP = 0;
export const CONSTANT = 1;
/** At a fixed cell: a global, or a scratch cell. */
export const FIXED = 2;
/** At an offset from `fp`. */
export const LOCAL = 3;
/** At an offset from where `sp` was when the trace began. */
export const PUSHED = 4;
/** Behind an address. Only a right operand can be. */
export const ELEMENT = 5;

export type Mode =
  | typeof TOP
  | typeof CONSTANT
  | typeof FIXED
  | typeof LOCAL
  | typeof PUSHED
  | typeof ELEMENT;

// Literal types let the dispatch loop write numbers, which a JavaScript engine turns into a jump table,
// while the type checker keeps each number tied to its name.
export interface Kinds {
  move: 0;
  add: 1;
  subtract: 2;
  multiply: 3;
  multiplyReals: 4;
  quotient: 5;
  remainder: 6;
  divide: 7;
  compare: 8;
  equal: 9;
  branch: 10;
  load: 11;
  store: 12;
  offset: 13;
  jump: 14;
  call: 15;
  return: 16;
  zeros: 17;
  frame: 18;
  toReal: 19;
  truncate: 20;
  squareRoot: 21;
  and: 22;
  or: 23;
  bitAnd: 24;
  bitOr: 25;
  bitXor: 26;
  shiftLeft: 27;
  shiftRight: 28;
  length: 29;
  character: 30;
  member: 31;
  leave: 32;
}

// deno-fmt-ignore
export const KINDS: Kinds = {
  move: 0, add: 1, subtract: 2, multiply: 3, multiplyReals: 4, quotient: 5, remainder: 6, divide: 7,
  compare: 8, equal: 9, branch: 10, load: 11, store: 12, offset: 13, jump: 14, call: 15, return: 16,
  zeros: 17, frame: 18, toReal: 19, truncate: 20, squareRoot: 21, and: 22, or: 23, bitAnd: 24, bitOr: 25,
  bitXor: 26, shiftLeft: 27, shiftRight: 28, length: 29, character: 30, member: 31, leave: 32,
};

export type Kind = Kinds[keyof Kinds];

// Quicker ways to do some operations when their operands turn out to be INTs.
export const NO_SHORTCUT = 0;
export const ADD_SHORTCUT = 1;
export const BRANCH_SHORTCUT = 2;

// How a result is checked.
export const UNCHECKED = 0;
export const IS_SAFE = 1;
export const IS_IN_RANGE = 2;

// What the operands' tags, or-ed together, may come to.
export const INTEGERS = 1;
export const NUMBERS = 3;
export const ANYTHING = 15;

// The outcomes of a comparison, as bits.
export const LESS = 1;
export const SAME = 2;
export const GREATER = 4;
export const UNORDERED = 8;
export const EVERY_OUTCOME = 15;

/** A point between two instructions at which memory is as the stepper would have left it. */
export interface Checkpoint {
  readonly pc: number;
  /** The stack's height over that at the start of the trace, in words. */
  readonly height: number;
  /** The instructions of the trace that come before it. */
  readonly steps: number;
}

const START: Checkpoint = { pc: 0, height: 0, steps: 0 };

/** The cell at `address + row * scale + index + bias`, where the row and the index each have bounds. */
export class Element {
  addressMode: Mode = TOP;
  address = 0;
  indexMode: Mode = CONSTANT;
  index = 0;
  low = 0;
  high = 0;
  /** There is no row if the scale is 0. */
  scale = 0;
  rowMode: Mode = CONSTANT;
  row = 0;
  lowRow = 0;
  highRow = 0;
  bias = 0;
  /** The height of the stack that is in memory, which an address into the stack has to stay below. */
  height = 0;
}

const NO_ELEMENT = new Element();

/** One class for every kind, so that the dispatch loop sees a single shape. */
export class Operation {
  kind: Kind = KINDS.leave;
  shortcut = NO_SHORTCUT;
  /** The last of a trace is its own successor. */
  next: Operation = this;

  leftMode: Mode = TOP;
  left = 0;
  leftTag = 0;
  leftConstant = NaN;
  rightMode: Mode = CONSTANT;
  right = 0;
  rightTag = 0;
  rightConstant = NaN;
  element: Element = NO_ELEMENT;
  accepts = ANYTHING;

  check = UNCHECKED;
  low = -Infinity;
  high = Infinity;

  /** `TOP` leaves the result in the register only. */
  resultMode: Mode = TOP;
  result = 0;

  /** The comparison outcomes that count as true, or that take the branch. */
  outcomes = 0;
  /** Where a branch, jump or call goes. A branch without one leads to an error, so it just gives up. */
  target: Trace | undefined = undefined;
  /** The stack's height after the operation, as `Checkpoint.height`. */
  height = 0;
  /** The instructions of the trace up to and including this operation's last. */
  steps = 0;
  /** For a call, the instruction after it. */
  returnTo = 0;
  /** Where to start again, with the stepper, if anything is out of the ordinary. */
  checkpoint: Checkpoint = START;
}

/** The operations for a path through the code, with what the stack must offer for all of them. */
export class Trace {
  /** Undefined until the trace is worth fusing. */
  first: Operation | undefined = undefined;
  /** How often the stepper has begun here. */
  heat = 0;
  /** The instructions on its longest way through. */
  steps = 0;
  /** The words that the frame must already have, and the free words needed above it. */
  frameNeeded = 0;
  roomNeeded = 0;
  /** The lowest offset from `fp` that it uses, and the cell that `sp` must be above for its globals to exist. */
  lowestLocal = 0;
  lastGlobal = 0;

  constructor(readonly pc: number) {}
}
