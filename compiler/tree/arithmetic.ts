/** What the operators do to constants, for a front end's constant expressions and for the optimiser. */
import type { BinaryOperator, Comparison, Literal, Unary } from "./expressions.ts";
import { includes } from "./ranges.ts";
import { isOrdinal } from "./types.ts";

/** The result of an operation on a constant; undefined where it would fail or is not known. */
export function unaryValue(
  { operator, type }: Unary,
  operand: Literal["value"],
): Literal["value"] | undefined {
  if (typeof operand === "string") return operator === "length" ? operand.length : undefined;
  switch (operator) {
    case "negate":
      return -operand;
    case "abs":
      return Math.abs(operand);
    case "square":
      return operand * operand;
    case "not":
      return Number(operand === 0);
    case "toReal":
      return operand;
    case "convert":
    case "wrap":
      return isOrdinal(type) && includes(type, operand) ? operand : undefined;
    case "toString":
      return String.fromCharCode(operand);
    default:
      return undefined;
  }
}

/** Whether a comparison of two constants holds. */
export function compare(operator: Comparison, a: Literal["value"], b: Literal["value"]): boolean {
  switch (operator) {
    case "=":
      return a === b;
    case "<>":
      return a !== b;
    case "<":
      return a < b;
    case "<=":
      return a <= b;
    case ">":
      return a > b;
    case ">=":
      return a >= b;
  }
}

/** The exact result of an operation on two numbers, which may be too large or not a number at all. */
export function calculate(operator: BinaryOperator, a: number, b: number): number | undefined {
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
      return b > 0 ? a % b + (a % b < 0 ? b : 0) : undefined;
    case "and":
    case "bitAnd":
      return Number(BigInt(a) & BigInt(b));
    case "or":
    case "bitOr":
      return Number(BigInt(a) | BigInt(b));
    case "bitXor":
      return Number(BigInt(a) ^ BigInt(b));
    case "shl":
      return b >= 0 && b < 64 ? a * 2 ** b : undefined;
    case "shr":
      return a >= 0 && b >= 0 && b < 64 ? Math.floor(a / 2 ** b) : undefined;
    default:
      return undefined;
  }
}
