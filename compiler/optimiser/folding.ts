/** Constant folding. An operation that would fail is left alone, so that it fails when and where it should. */
import {
  type Binary,
  type BinaryOperator,
  type Comparison,
  type Expression,
  includes,
  isComparison,
  isOrdinal,
  type Literal,
  literal,
  type Unary,
} from "../tree/mod.ts";

/** Folding longer strings would make a chain of concatenations quadratic, and the web EWVM would cut them. */
const LONGEST_FOLDED_STRING = 100;

type Value = Literal["value"];

/** An operation on a constant as a constant, or else the operation itself. */
export function foldUnary(node: Unary): Expression {
  const { operand, operator } = node;
  if (operator === "not" && operand.kind === "unary" && operand.operator === "not") return operand.operand;
  return operand.kind === "literal" ? asLiteral(unaryValue(node, operand.value), node) : node;
}

function unaryValue({ operator, type }: Unary, operand: Value): Value | undefined {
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

/** The simplest expression that gives the same as an operation on two values. */
export function foldBinary(node: Binary): Expression {
  const { operator, left, right, type } = node;
  if (left.kind !== "literal" || right.kind !== "literal") return withoutNeutralOperand(node);
  if (isComparison(operator)) {
    return literal(Number(compare(operator, left.value, right.value)), type, node.span);
  }
  if (typeof left.value === "string" || typeof right.value === "string") {
    const text = `${left.value}${right.value}`;
    return text.length <= LONGEST_FOLDED_STRING ? literal(text, type, node.span) : node;
  }
  return asLiteral(calculate(operator, left.value, right.value), node);
}

function asLiteral(value: Value | undefined, node: Expression): Expression {
  if (value === undefined) return node;
  if (typeof value === "string") return literal(value, node.type, node.span);
  if (node.type.kind === "real") return Number.isFinite(value) ? literal(value, node.type, node.span) : node;
  // Adding 0 turns JavaScript's -0 into 0.
  return Number.isSafeInteger(value) ? literal(value + 0, node.type, node.span) : node;
}

function compare(operator: Comparison, a: Value, b: Value): boolean {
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

function calculate(operator: BinaryOperator, a: number, b: number): number | undefined {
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

/** `x + 0`, `1 * x`, `true and x` and their like are just x; `false and x` never looks at x. */
function withoutNeutralOperand(node: Binary): Expression {
  const { operator, left, right, type } = node;
  const is = (operand: Expression, value: number): boolean =>
    operand.kind === "literal" && operand.value === value;
  if (operator === "and" || operator === "or") {
    const neutral = Number(operator === "and");
    if (is(left, neutral)) return right;
    return left.kind === "literal" || is(right, neutral) ? left : node;
  }
  if (type.kind !== "integer") return node;
  if (operator === "+" || operator === "*") {
    const neutral = Number(operator === "*");
    return is(right, neutral) ? left : is(left, neutral) ? right : node;
  }
  return (operator === "-" && is(right, 0)) || (operator === "div" && is(right, 1)) ? left : node;
}
