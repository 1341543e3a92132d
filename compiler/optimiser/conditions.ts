/** What a test tells about its variables: inside `if i < 10`, i is at most 9. */
import {
  clip,
  type Comparison,
  type Expression,
  hasEffects,
  isComparison,
  isOrdinal,
  OPPOSITE,
  type Range,
  rangeOf,
  storedRange,
} from "../tree/mod.ts";
import type { Facts } from "./facts.ts";
import type { Scope } from "./scope.ts";

/** The same comparison with its operands exchanged. */
const MIRRORED: Record<Comparison, Comparison> = {
  "=": "=",
  "<>": "<>",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
};

/** Adds what follows from a condition having just given `outcome`. */
export function assume(scope: Scope, condition: Expression, outcome: boolean, facts: Facts): void {
  if (condition.kind === "literal") facts.isReachable &&= (condition.value !== 0) === outcome;
  else if (scope.checks && !hasEffects(condition)) assumeWithoutEffects(scope, condition, outcome, facts);
}

function assumeWithoutEffects(scope: Scope, condition: Expression, outcome: boolean, facts: Facts): void {
  if (condition.kind === "unary" && condition.operator === "not") {
    return assumeWithoutEffects(scope, condition.operand, !outcome, facts);
  }
  if (condition.kind !== "binary") return;
  const { operator, left, right } = condition;
  if (operator === (outcome ? "and" : "or")) {
    assumeWithoutEffects(scope, left, outcome, facts);
    assumeWithoutEffects(scope, right, outcome, facts);
  } else if (isComparison(operator) && isOrdinal(left.type)) {
    const comparison = outcome ? operator : OPPOSITE[operator];
    narrow(scope, left, allowedBy(comparison, rangeOf(right)), facts);
    narrow(scope, right, allowedBy(MIRRORED[comparison], rangeOf(left)), facts);
  }
}

/** The values x can have if `x comparison other` holds. */
function allowedBy(comparison: Comparison, other: Range): Range {
  const low = comparison === ">"
    ? other.low + 1
    : comparison === ">=" || comparison === "="
    ? other.low
    : -Infinity;
  const high = comparison === "<"
    ? other.high - 1
    : comparison === "<=" || comparison === "="
    ? other.high
    : Infinity;
  return { low, high };
}

function narrow(scope: Scope, node: Expression, allowed: Range, facts: Facts): void {
  if (node.kind !== "variable" || !scope.follows(node.variable)) return;
  const fact = facts.about(node.variable);
  facts.learn(node.variable, { ...fact, range: clip(allowed, fact?.range ?? storedRange(node.type)) });
}
