// Built-in routines on arrays and strings.

import { EXPECTED } from "../../../asm/messages/pascal_phrases.ts";
import { foldLeft } from "../../front/mod.ts";
import type { Span } from "../../../asm/source.ts";
import {
  assign,
  binary,
  block,
  CHAR,
  type Expression,
  integer,
  isOrdinal,
  isPlace,
  literal,
  type OrdinalType,
  pin,
  type Place,
  repeatable,
  type Statement,
  STRING,
  type Type,
  unary,
  UNKNOWN,
  WIDE_INTEGER,
} from "../../tree/mod.ts";
import { ANY_INTEGER, countable } from "../check/basic_types.ts";
import { libraryCall, libraryStatement } from "../check/calls.ts";
import { type Checker, poison } from "../check/checker.ts";
import { checkAs, convert, toInteger } from "../check/conversions.ts";
import { checkExpression } from "../check/expressions.ts";
import { countingLoop } from "../check/loops.ts";
import type { BuiltinCall } from "../check/meanings.ts";
import { checkChangeable, elementOf } from "../check/places.ts";
import { keep, sequenceOf } from "../check/statements.ts";
import { countOf, describe, isSameType, isTextual } from "../check/type_rules.ts";
import { refuse, refuseStatement, typeOrValue } from "./arguments.ts";

/** What a string or an array of any kind is made of. */
export function elementTypeOf(type: Type): Type | undefined {
  if (type.kind === "string") return CHAR;
  return type.kind === "array" || type.kind === "dynamicArray" || type.kind === "openArray"
    ? type.element
    : undefined;
}

/** The first and last index of a string or an array of any kind. */
export function boundsOf(array: Expression): [Expression, Expression] {
  const { type, span } = array;
  if (type.kind === "array") {
    return [literal(type.index.low, type.index, span), literal(type.index.high, type.index, span)];
  }
  const length = unary("length", array, WIDE_INTEGER);
  return type.kind === "string"
    ? [integer(1, span), length]
    : [integer(0, span), binary("-", length, integer(1, span))];
}

/** `low(x)`, `high(x)` */
export function bound(call: BuiltinCall): Expression {
  const { name, span } = call;
  const { type, value } = typeOrValue(call);
  const range = fixedRange(type);
  if (range) {
    return literal(
      name === "low" ? range.low : range.high,
      range.kind === "integer" ? WIDE_INTEGER : range,
      span,
    );
  }
  if (value && elementTypeOf(type)) return { ...boundsOf(value)[name === "low" ? 0 : 1], span };
  return refuse(call, value ?? literal(0, type, span), EXPECTED.bounded);
}

function fixedRange(type: Type): OrdinalType | undefined {
  if (isOrdinal(type)) return countable(type);
  if (type.kind === "string") {
    return type.capacity ? { kind: "integer", low: 0, high: type.capacity } : undefined;
  }
  return type.kind === "array" ? type.index : type.kind === "set" ? type.element : undefined;
}

/** `length(x)` */
export function length(call: BuiltinCall): Expression {
  const value = checkExpression(call.checker, call.nodes[0]);
  const { type } = value;
  if (type.kind === "array" || type.kind === "char") {
    return integer(type.kind === "array" ? countOf(type.index) : 1, call.span);
  }
  return elementTypeOf(type)
    ? unary("length", value, WIDE_INTEGER, call.span)
    : refuse(call, value, EXPECTED.sequence);
}

/** `setlength(s, n)`, `setlength(a, n)`, `setlength(matrix, rows, columns)` */
export function setLength(call: BuiltinCall): Statement {
  const { checker, nodes: [first, ...rest], span } = call;
  const target = checkChangeable(checker, first);
  const sizes = rest.map((node) => checkAs(checker, node, ANY_INTEGER));
  if (target?.type.kind === "string" && sizes.length === 1) {
    return resizeString(checker, target, sizes[0], span);
  }
  if (target?.type.kind !== "dynamicArray") return refuseStatement(call, target, EXPECTED.resizable);
  if (sizes.length === 1) return resize(call, target, sizes);
  const setup: Statement[] = [];
  const kept = sizes.map((size) => keep(checker, size, setup));
  const matrix = repeatable(target, checker.routine, setup);
  return block([...setup, resize(call, matrix, kept)], span);
}

/** Works on a copy, so that a `string[n]` is cut when it is stored back. */
export function resizeString(checker: Checker, target: Place, length: Expression, span: Span): Statement {
  const setup: Statement[] = [];
  const place = repeatable(target, checker.routine, setup);
  const text = checker.temporary(STRING, span);
  const resized = libraryStatement(checker, "SetStringLength", [text, length], span);
  return block([...setup, assign(text, place), resized, assign(place, text)], span);
}

function resize(call: BuiltinCall, array: Place, [length, ...inner]: readonly Expression[]): Statement {
  const { checker, span } = call;
  const { type } = array;
  if (type.kind !== "dynamicArray") return refuseStatement(call, array, EXPECTED.resizable);
  const outer: Statement = { kind: "resize", span, array, length };
  if (inner.length === 0) return outer;
  const rows = countingLoop(
    checker,
    ...boundsOf(array),
    (row) => resize(call, elementOf(array, row, type.element, span), inner),
  );
  return block([outer, rows], span);
}

/** `concat(a, b, ...)` */
export function concat({ checker, nodes, span }: BuiltinCall): Expression {
  const [first, ...rest] = nodes.map((node) => checkAs(checker, node, STRING));
  return foldLeft(
    checker.routine,
    first,
    rest,
    (left, right) => ({ ...binary("+", left, right, span), type: STRING }),
  );
}

/** `copy(s, from, count)`, `copy(a)`, `copy(a, from, count)` */
export function copy(call: BuiltinCall): Expression {
  const { checker, nodes: [first, ...rest], span } = call;
  const source = checkExpression(checker, first);
  const [from, count = integer(2 ** 31 - 1, span)] = rest.map((node) => checkAs(checker, node, ANY_INTEGER));
  if (source.type.kind === "dynamicArray") return copyArray(checker, source, from ?? integer(0, span), count);
  if (!isTextual(source.type)) return refuse(call, source, EXPECTED.resizable);
  if (!from) return checker.error(span, "argument-count", { name: call.name, expected: 3, found: 1 });
  return libraryCall(checker, "Copy", [convert(checker, source, STRING), from, count], span);
}

function copyArray(checker: Checker, array: Expression, from: Expression, count: Expression): Expression {
  const { type, span } = array;
  const element = elementTypeOf(type)!;
  const statements: Statement[] = [];
  const [source, start] = [keep(checker, array, statements), keep(checker, from, statements)];
  const [result, size] = [checker.temporary(type, span), checker.temporary(WIDE_INTEGER, span)];
  const clamp = (operator: "<" | ">", limit: Expression): Statement => (
    { kind: "if", span, branches: [{ condition: binary(operator, size, limit), body: assign(size, limit) }] }
  );
  statements.push(
    assign(size, count),
    clamp(">", binary("-", unary("length", source, WIDE_INTEGER), start)),
    clamp("<", integer(0, span)),
    assign(result, { kind: "aggregate", type, span, elements: [] }),
    { kind: "resize", span, array: result, length: size },
    countingLoop(
      checker,
      ...boundsOf(result),
      (index) =>
        assign(
          elementOf(result, index, element, span),
          elementOf(source, binary("+", start, index), element, span),
        ),
    ),
  );
  return { kind: "sequence", type, span, statements, value: result };
}

/** `pack(a, i, z)` and `unpack(z, a, i)` copy between all of the packed `z` and `a[i]` onwards. */
export function transfer(call: BuiltinCall): Statement {
  const { checker, name, nodes, span } = call;
  const isPack = name === "pack";
  const [looseNode, indexNode, packedNode] = isPack ? nodes : [nodes[1], nodes[2], nodes[0]];
  const loose = (isPack ? checkExpression : checkChangeable)(checker, looseNode) ?? poison(span);
  const packed = (isPack ? checkChangeable : checkExpression)(checker, packedNode) ?? poison(span);
  const first = checkAs(checker, indexNode, loose.type.kind === "array" ? loose.type.index : UNKNOWN);
  if (loose.type.kind !== "array" || loose.type.packed) {
    return refuseStatement(call, loose, EXPECTED.unpackedArray);
  }
  if (packed.type.kind !== "array" || !packed.type.packed) {
    return refuseStatement(call, packed, EXPECTED.packedArray);
  }
  const { element, index } = packed.type;
  if (!isSameType(checker, loose.type.element, element)) {
    return refuseStatement(call, packed, describe(loose.type));
  }
  const setup: Statement[] = [];
  const [a, z] = [loose, packed].map((array) =>
    isPlace(array) ? pin(array, checker.routine, setup) : keep(checker, array, setup)
  );
  const offset = keep(checker, binary("-", toInteger(first), integer(index.low, span)), setup);
  setup.push(countingLoop(checker, integer(index.low, span), integer(index.high, span), (position) => {
    const inLoose = elementOf(a, binary("+", position, offset), element, span);
    const inPacked = elementOf(z, position, element, span);
    return isPack ? assign(inPacked, inLoose) : assign(inLoose, inPacked);
  }));
  return sequenceOf(setup, span);
}
