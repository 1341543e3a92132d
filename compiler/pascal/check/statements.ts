// Checks statements, and lowers those that the checked tree does not have.

import { joinSpans, type Span } from "../../../asm/source.ts";
import { Scope } from "../../front/mod.ts";
import {
  assign,
  type Block,
  block,
  BOOLEAN,
  type Expression,
  isPlace,
  pin,
  repeatable,
  type Statement,
  UNKNOWN,
} from "../../tree/mod.ts";
import type * as Syntax from "../syntax/ast.ts";
import type { Kind } from "../syntax/tokens.ts";
import { checkInvocation } from "./calls.ts";
import { checkCase } from "./cases.ts";
import type { Checker } from "./checker.ts";
import { checkAs, convert } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { checkGoto, defineLabel } from "./labels.ts";
import { checkFor, checkForIn, checkLoopBody } from "./loops.ts";
import type { Meaning } from "./meanings.ts";
import { operate, reportOperands } from "./operators.ts";
import { checkTarget, reportNotA } from "./places.ts";
import { fieldsOf } from "./type_rules.ts";

/** Checks a statement. `list` is the statement list that it stands directly in, if any. */
export function checkStatement(checker: Checker, node: Syntax.Statement, list?: Span): Statement {
  const { span } = node;
  switch (node.kind) {
    case "assignment":
      return checkAssignment(checker, node);
    case "invoke":
      return checkInvocation(checker, node.call);
    case "compound":
      return checkCompound(checker, node);
    case "if":
      return checkIf(checker, node);
    case "while":
      return {
        kind: "while",
        span,
        condition: checkAs(checker, node.condition, BOOLEAN),
        body: checkLoopBody(checker, node.body),
      };
    case "repeat":
      return {
        kind: "repeat",
        span,
        body: checkLoopBody(checker, node.body),
        condition: checkAs(checker, node.condition, BOOLEAN),
      };
    case "for":
      return checkFor(checker, node);
    case "for-in":
      return checkForIn(checker, node);
    case "case":
      return checkCase(checker, node);
    case "with":
      return checkWith(checker, node);
    case "labelled":
      return block(
        [defineLabel(checker, node.label, list ?? span), checkStatement(checker, node.body)],
        span,
      );
    case "goto":
      return checkGoto(checker, node.label, span);
    case "empty":
    case "error":
      return block([], span);
  }
}

/** `begin ... end`. A label and its statement stand side by side in the result. */
export function checkCompound(checker: Checker, { statements: nodes, span }: Syntax.Compound): Block {
  const statements: Statement[] = [];
  for (const node of nodes) {
    const statement = checkStatement(checker, node, span);
    if (node.kind === "labelled") statements.push(...(statement as Block).statements);
    else statements.push(statement);
  }
  return block(statements, span);
}

function checkAssignment(checker: Checker, node: Syntax.Assignment): Statement {
  const { operator, span } = node;
  const target = checkTarget(checker, node.target);
  if (!target || operator.kind === ":=") {
    const value = checkAs(checker, node.value, target?.type ?? UNKNOWN);
    return target ? assign(target, value, span) : block([], span);
  }
  const statements: Statement[] = [];
  const place = repeatable(target, checker.routine, statements);
  const operand = checkExpression(checker, node.value);
  const value =
    operate(checker, operator.kind[0] as Kind, place, operand, joinSpans(target.span, operand.span)) ??
      reportOperands(checker, operator, place, operand);
  statements.push(assign(place, convert(checker, value, place.type), span));
  return sequenceOf(statements, span);
}

function checkIf(checker: Checker, node: Syntax.If): Statement {
  const branches = node.branches.map(({ condition, body }) => ({
    condition: checkAs(checker, condition, BOOLEAN),
    body: checkStatement(checker, body),
  }));
  const otherwise = node.otherwise && checkStatement(checker, node.otherwise);
  return { kind: "if", span: node.span, branches, otherwise };
}

/** Each record is found once, on entry, and its fields become names. */
function checkWith(checker: Checker, { records, body, span }: Syntax.With): Statement {
  const statements: Statement[] = [];
  const scope = new Scope<Meaning>(checker.scope);
  return checker.within(scope, () => {
    for (const node of records) {
      const value = checkExpression(checker, node);
      if (value.type.kind !== "record") {
        // Without the record, each of its fields in the body would be one more error.
        reportNotA(checker, "not-a-record", value);
        return block([], span);
      }
      const record = isPlace(value)
        ? pin(value, checker.routine, statements)
        : keep(checker, value, statements);
      for (const [name, field] of fieldsOf(value.type)) scope.declare(name, { kind: "field", record, field });
    }
    statements.push(checkStatement(checker, body));
    return sequenceOf(statements, span);
  });
}

/** Evaluates an expression once, by a statement added to `setup`. The result can be used many times. */
export function keep(checker: Checker, value: Expression, setup: Statement[]): Expression {
  if (value.kind === "literal") return value;
  const copy = checker.temporary(value.type, value.span);
  setup.push(assign(copy, value));
  return copy;
}

/** Statements as one. */
export function sequenceOf(statements: readonly Statement[], span: Span): Statement {
  return statements.length === 1 ? statements[0] : block(statements, span);
}
