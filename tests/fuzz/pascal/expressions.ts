// Expressions of a wanted type. Each stays within what both pasvm and Free Pascal compute exactly.

import { afford, type Routine, type Scope, type Variable } from "./scope.ts";
import { COLOURS, partsOf, type Type } from "./types.ts";

/** An integer expression, and a bound on its magnitude. */
interface Bounded {
  text: string;
  bound: number;
}

export interface Place {
  text: string;
  type: Type;
}

type Wanted = (type: Type) => boolean;

const LARGEST_BOUND = 2 ** 50;
const COMPARISONS = ["=", "<>", "<", "<=", ">", ">="];

const ofKind = (kind: Type["kind"]): Wanted => (type) => type.kind === kind;

/** A variable, or a part of one, whose type is wanted. */
export function place(scope: Scope, wanted: Wanted, depth: number, isWritten = false): Place | undefined {
  // What a pointer or a dynamic array leads to is shared, so a pure function may not change it.
  const isOpen = (type: Type) =>
    !(isWritten && scope.isPure && (type.kind === "pointer" || type.kind === "dynamic"));
  const leadsOn = (type: Type): boolean => isOpen(type) && partsOf(type).some(reaches);
  const reaches = (type: Type): boolean => wanted(type) || leadsOn(type);
  const candidates = scope.variables.filter(({ type, isReadOnly }: Variable) =>
    reaches(type) && !(isWritten && isReadOnly)
  );
  if (candidates.length === 0) return undefined;
  let { name: text, type } = scope.dice.pick(candidates);
  while (!wanted(type) || (leadsOn(type) && scope.dice.chance(0.6))) {
    if (type.kind === "record") {
      const field = scope.dice.pick(type.fields.filter((field) => reaches(field.type)));
      [text, type] = [`${text}.${field.name}`, field.type];
    } else if ("element" in type) {
      [text, type] = [text + selector(scope, text, type, depth - 1), type.element];
    }
  }
  return { text, type };
}

function selector(scope: Scope, text: string, type: Type, depth: number): string {
  if (type.kind === "array") return `[${within(scope, type.low, type.high, depth)}]`;
  if (type.kind === "pointer") return "^";
  return `[${scope.dice.pick(["0", `high(${text})`, `${within(scope, 0, 9, depth)} mod length(${text})`])}]`;
}

export function expression(scope: Scope, type: Type, depth: number): string | undefined {
  const { dice } = scope;
  switch (type.kind) {
    case "integer":
      return within(scope, type.low, type.high, depth);
    case "enumeration":
      return colour(scope, depth);
    case "boolean":
      return condition(scope, depth);
    case "char":
      return character(scope, depth);
    case "real":
      return `Tame(${real(scope, depth)})`;
    case "string":
      return `copy(${text(scope, Math.min(depth, 2))}, 1, ${dice.between(4, 12)})`;
    case "set":
      return set(scope, type, depth);
    default:
      return operand(scope, (other) => other === type, depth)?.text;
  }
}

/** A place or a call. */
function operand(scope: Scope, wanted: Wanted, depth: number): Place | undefined {
  const callee = scope.dice.pick(scope.routines.filter(({ result }) => result && wanted(result)));
  const called = callee && depth > 0 && scope.dice.chance(0.4) ? call(scope, callee, depth - 1) : undefined;
  return called ? { text: called, type: callee.result! } : place(scope, wanted, depth);
}

export function call(scope: Scope, routine: Routine, depth: number): string | undefined {
  if (!afford(scope, routine.cost)) return undefined;
  const values = routine.parameters.map(({ mode, type }) =>
    mode === "var "
      ? place(scope, (other) => other === type, depth, true)?.text
      : expression(scope, type, depth)
  );
  if (values.includes(undefined)) return undefined;
  return `${routine.name}(${[scope.dice.below(3), ...values].join(", ")})`;
}

/** An integer from `low` to `high`, unless the program is being reckless. */
export function within(scope: Scope, low: number, high: number, depth: number): string {
  const { dice } = scope;
  const counter = dice.pick(
    scope.variables.filter(({ type }) => type.kind === "integer" && type.low >= low && type.high <= high),
  );
  if (counter && dice.chance(0.4)) return counter.name;
  if (depth <= 0 || dice.chance(0.15)) return number(dice.between(Math.max(low, -99), Math.min(high, 99)));
  const { text, bound } = integer(scope, depth);
  if (-bound >= low && bound <= high) return text;
  if (dice.chance(scope.recklessness)) return unforeseeable(text);
  if (low < -99) return `(${text} mod ${Math.min(high, dice.pick([100, 1000, 1000003, high]))})`;
  return `(abs(${text}) mod ${high - low + 1} + ${number(low)})`;
}

/** Mixes in an input, since a constant that is sure to fail a check is refused by the compiler. */
function unforeseeable(text: string): string {
  return `(${text} + a mod 2)`;
}

function number(value: number): string {
  return value < 0 ? `(${value})` : `${value}`;
}

export function integer(scope: Scope, depth: number): Bounded {
  const { dice } = scope;
  const inner = (most = LARGEST_BOUND): Bounded => {
    const { text, bound } = integer(scope, depth - 1);
    return bound <= most
      ? { text, bound }
      : { text: `(${text} mod ${Math.min(most, 10007)})`, bound: Math.min(most, 10007) };
  };
  const combine = (
    left: Bounded,
    operator: string,
    right: Bounded,
    bound: (a: number, b: number) => number,
  ) => ({
    text: `(${left.text} ${operator} ${right.text})`,
    bound: bound(left.bound, right.bound),
  });
  const wrap = (before: string, { text, bound }: Bounded) => ({ text: `(${before}(${text}))`, bound });
  const deep = depth > 0 ? 1 : 0;
  return dice.weighted<Bounded>([
    [2, () => literal(scope)],
    [7, () => bounded(operand(scope, ofKind("integer"), depth))],
    // Free Pascal adds and multiplies unsigned values as unsigned, and then fails on meeting a negative one.
    [
      6 * deep,
      () => wrap("int64", combine(inner(2 ** 48), dice.pick(["+", "-"]), inner(2 ** 48), (a, b) => a + b)),
    ],
    [
      3 * deep,
      () => combine(wrap("int64", inner(2 ** 31)), "*", inner(2 ** 17), (a, b) => Math.max(a * b, 1)),
    ],
    [3 * deep, () => combine(inner(), dice.pick(["div", "mod"]), divisor(scope, depth - 1), (a) => a)],
    [
      deep,
      () => combine(inner(2 ** 31), dice.pick(["and", "or", "xor"]), inner(2 ** 16), (a, b) => 2 * (a + b)),
    ],
    [
      deep / 2,
      () => ({
        text: `((${inner().text} and 4095) ${dice.pick(["shl", "shr"])} ${dice.below(9)})`,
        bound: 2 ** 20,
      }),
    ],
    [deep, () => wrap(dice.pick(["-", "abs"]), inner())],
    [deep / 2, () => ({ text: `sqr(${inner(30000).text})`, bound: 9e8 })],
    [
      deep,
      () => ({ text: `ord(${dice.pick([condition, character, colour])(scope, depth - 1)})`, bound: 255 }),
    ],
    [deep / 2, () => ({ text: `length(${text(scope, 1)})`, bound: 255 })],
    [deep / 2, () => ({ text: `pos(${character(scope, 0)}, ${text(scope, 1)})`, bound: 255 })],
    [
      deep / 2,
      () => ({ text: `${dice.pick(["trunc", "round"])}(Tame(${real(scope, depth - 1)}))`, bound: 1e6 }),
    ],
  ]);
}

function literal({ dice }: Scope): Bounded {
  const value = dice.chance(0.85)
    ? dice.between(-4, 12)
    : dice.pick([255, 256, -128, 1000, 65535, 2147483647]);
  return { text: number(value), bound: Math.abs(value) };
}

function bounded(found: Place | undefined): Bounded | undefined {
  if (found?.type.kind !== "integer") return undefined;
  return { text: found.text, bound: Math.max(-found.type.low, found.type.high) };
}

function divisor(scope: Scope, depth: number): Bounded {
  const { dice } = scope;
  if (dice.chance(scope.recklessness)) {
    return { text: unforeseeable(integer(scope, depth).text), bound: Infinity };
  }
  const text = dice.chance(0.5)
    ? number(dice.pick([2, 3, 4, 7, 10, 16, -2, -5]))
    : within(scope, 1, 20, depth);
  return { text, bound: 20 };
}

export function condition(scope: Scope, depth: number): string {
  const { dice } = scope;
  const compare = (make: (scope: Scope, depth: number) => string, operators = COMPARISONS) => () =>
    `(${make(scope, depth - 1)} ${dice.pick(operators)} ${make(scope, depth - 1)})`;
  const setType = dice.pick(scope.types.filter(ofKind("set")));
  const someSet = (scope: Scope, depth: number) => set(scope, setType, depth);
  const deep = depth > 0 ? 1 : 0;
  return dice.weighted<string>([
    [0.3, () => dice.pick(["true", "false"])],
    [2, () => operand(scope, ofKind("boolean"), depth)?.text],
    [6, compare((scope, depth) => integer(scope, depth).text)],
    [deep, compare(dice.pick([character, colour, real, condition]))],
    [deep, compare((scope) => text(scope, 1))],
    [3 * deep, compare(condition, ["and", "or", "and", "or", "xor"])],
    [deep, () => `(not ${condition(scope, depth - 1)})`],
    [deep, () => `odd(${integer(scope, depth - 1).text})`],
    [deep, () => setType && `(${within(scope, 0, 12, depth - 1)} in ${someSet(scope, depth - 1)})`],
    [deep, () => setType && compare(someSet, ["=", "<>", "<=", ">="])()],
  ]);
}

function colour(scope: Scope, depth: number): string {
  return scope.dice.weighted<string>([
    [1, () => scope.dice.pick(COLOURS)],
    [2, () => operand(scope, ofKind("enumeration"), depth)?.text],
    [1, () => `${scope.dice.pick(["", "succ"])}(Colour(${within(scope, 0, 3, depth - 1)}))`],
  ]);
}

export function character(scope: Scope, depth: number): string {
  const { dice } = scope;
  return dice.weighted<string>([
    [2, () => dice.pick(["'a'", "'e'", "'z'", "'0'", "' '", "''''", "#92"])],
    [3, () => operand(scope, ofKind("char"), depth)?.text],
    [1, () => `chr(${within(scope, 40, 122, depth - 1)})`],
    [1, () => depth > 0 ? `upcase(${character(scope, depth - 1)})` : undefined],
  ]);
}

/** At a depth of 2 it has at most 48 characters, well short of where the EWVM cuts. */
export function text(scope: Scope, depth: number): string {
  const { dice } = scope;
  const deep = depth > 0 ? 1 : 0;
  return dice.weighted<string>([
    [2, () => dice.pick(["''", "'ab'", "'it''s'", "'a\\nb'", "'// no'", "'Zebra 12'"])],
    [4, () => operand(scope, ofKind("string"), depth)?.text],
    [2 * deep, () => `(${text(scope, depth - 1)} + ${dice.pick([text, character])(scope, depth - 1)})`],
    [deep, () => `copy(${text(scope, depth - 1)}, ${within(scope, 0, 6, 1)}, ${within(scope, 0, 6, 1)})`],
  ]);
}

/** Its leftmost operand is always a double, which keeps Free Pascal from using another precision. */
export function real(scope: Scope, depth: number): string {
  const { dice } = scope;
  const right = () =>
    dice.pick([
      () => real(scope, depth - 1),
      () => (dice.between(1, 40) / 4).toFixed(2),
      () => within(scope, -99, 99, depth - 1),
    ])();
  const deep = depth > 0 ? 1 : 0;
  return dice.weighted<string>([
    [1, () => `Tame(${within(scope, -1000, 1000, depth - 1)})`],
    [3, () => operand(scope, ofKind("real"), depth)?.text],
    [3 * deep, () => `(${real(scope, depth - 1)} ${dice.pick(["+", "-", "*"])} ${right()})`],
    [deep, () => `(${real(scope, depth - 1)} / ${within(scope, 1, 20, depth - 1)})`],
    [
      deep,
      () => `${dice.pick(["sqrt", "sqr", "-"])}(abs(${real(scope, depth - 1)}))`.replace(/^-.*/, "($&)"),
    ],
  ]);
}

function set(scope: Scope, type: Type, depth: number): string {
  const { dice } = scope;
  const member = () => within(scope, 0, "high" in type ? type.high : 0, depth - 1);
  const item = () =>
    dice.chance(0.3) ? `${dice.below(5)}..byte(${within(scope, 4, 9, depth - 1)})` : member();
  return dice.weighted<string>([
    [2, () => `[${dice.chance(0.1) ? "" : item()}]`],
    [3, () => operand(scope, (other) => other === type, depth)?.text],
    [
      depth > 0 ? 4 : 0,
      () =>
        `(${set(scope, type, depth - 1)} ${dice.pick(["+", "+", "-", "*"])} ${set(scope, type, depth - 1)})`,
    ],
  ]);
}
