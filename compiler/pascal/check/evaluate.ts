// Works out the value of an expression made of constants. The tree itself is left as written, for the optimiser.

import {
  type Binary,
  type Call,
  type Expression,
  isOrdinal,
  type SetItem,
  type Unary,
} from "../../tree/mod.ts";

/** A number, a string or the members of a set. */
export type Value = number | string | ReadonlySet<number>;

/** Doubling a constant string a few dozen times must not exhaust the compiler's memory. */
const LONGEST_STRING = 1 << 24;

/** The library's functions that a constant may use. */
const FUNCTIONS: Readonly<Record<string, (x: number) => number>> = {
  pi: () => Math.PI,
  sqrt: Math.sqrt,
  exp: Math.exp,
  ln: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  arctan: Math.atan,
  trunc: Math.trunc,
  int: Math.trunc,
  frac: (x) => x % 1,
  round: (x) => Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x),
};

/** The value of an expression, if it is known without running the program. */
export function evaluate(node: Expression): Value | undefined {
  const value = unchecked(node);
  if (typeof value !== "number") return value;
  const isExact = isOrdinal(node.type) ? Number.isSafeInteger(value) : Number.isFinite(value);
  return isExact ? value + 0 : undefined;
}

/** The value of an ordinal or real expression, if it is known. */
export function evaluateNumber(node: Expression): number | undefined {
  const value = evaluate(node);
  return typeof value === "number" ? value : undefined;
}

function unchecked(node: Expression): Value | undefined {
  switch (node.kind) {
    case "literal":
      return node.type.kind === "unknown" ? undefined : node.value;
    case "unary":
      return unary(node);
    case "binary":
      return binary(node);
    case "set":
      return members(node.items);
    case "call":
      return call(node);
    default:
      return undefined;
  }
}

function unary({ operator, operand, type }: Unary): Value | undefined {
  const value = evaluate(operand);
  if (typeof value === "string") return operator === "length" ? value.length : undefined;
  if (typeof value !== "number") return undefined;
  switch (operator) {
    case "negate":
      return -value;
    case "abs":
      return Math.abs(value);
    case "square":
      return value * value;
    case "not":
      return 1 - value;
    case "toString":
      return String.fromCharCode(value);
    case "wrap":
      return isOrdinal(type) ? type.low + modulo(value - type.low, type.high - type.low + 1) : undefined;
    default:
      return value;
  }
}

function binary({ operator, left, right }: Binary): Value | undefined {
  // The right operand is the shallow one, so a miss is found sooner there.
  const b = evaluate(right);
  const a = b === undefined ? undefined : evaluate(left);
  if (typeof b === "object") {
    return typeof a === "object"
      ? combineSets(operator, a, b)
      : typeof a === "number"
      ? +b.has(a)
      : undefined;
  }
  if (typeof a === "number" && typeof b === "number") {
    return arithmetic(operator, a, b) ?? compare(operator, a, b);
  }
  if (typeof a !== "string" || typeof b !== "string") return undefined;
  if (operator !== "+") return compare(operator, a, b);
  return a.length + b.length <= LONGEST_STRING ? a + b : undefined;
}

function arithmetic(operator: Binary["operator"], a: number, b: number): number | undefined {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "div":
      return (a - a % b) / b;
    case "mod":
      return a % b;
    case "isoMod":
      return b > 0 ? modulo(a, b) : NaN;
    case "and":
    case "bitAnd":
      return Number(BigInt(a) & BigInt(b));
    case "or":
    case "bitOr":
      return Number(BigInt(a) | BigInt(b));
    case "bitXor":
      return Number(BigInt(a) ^ BigInt(b));
    case "shl":
      return a * 2 ** b;
    case "shr":
      return Math.floor(a / 2 ** b);
    default:
      return undefined;
  }
}

function compare<Operand>(operator: string, a: Operand, b: Operand): number {
  return +operator.includes(a < b ? "<" : a > b ? ">" : "=");
}

function combineSets(operator: string, a: ReadonlySet<number>, b: ReadonlySet<number>): Value | undefined {
  if (operator === "+") return new Set([...a, ...b]);
  if (operator !== "*" && operator !== "-") return undefined;
  return new Set([...a].filter((member) => b.has(member) === (operator === "*")));
}

function members(items: readonly SetItem[]): Value | undefined {
  const found = new Set<number>();
  for (const { first, last = first } of items) {
    const [low, high] = [evaluateNumber(first), evaluateNumber(last)];
    if (low === undefined || high === undefined || low < 0 || high > 255) return undefined;
    for (let member = low; member <= high; member++) found.add(member);
  }
  return found;
}

function call({ callee, arguments: [argument] }: Call): Value | undefined {
  if (callee.kind !== "routine" || !callee.routine.inLibrary) return undefined;
  const name = callee.routine.name.toLowerCase();
  if (!Object.hasOwn(FUNCTIONS, name)) return undefined;
  return FUNCTIONS[name](argument ? evaluateNumber(argument) ?? NaN : 0);
}

function modulo(value: number, modulus: number): number {
  const remainder = value % modulus;
  return remainder < 0 ? remainder + modulus : remainder;
}
