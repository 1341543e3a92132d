// Built-in routines on pointers and on the bytes that a variable would take in Free Pascal.

import { EXPECTED } from "../../../asm/messages/pascal_phrases.ts";
import { UNSUPPORTED } from "../../../asm/messages/pascal_features.ts";
import {
  assign,
  binary,
  block,
  type Expression,
  type FieldList,
  fieldOf,
  includes,
  integer,
  isOrdinal,
  isPlace,
  literal,
  pin,
  type Place,
  type RecordType,
  type Statement,
  type Type,
  unary,
  WIDE_INTEGER,
} from "../../tree/mod.ts";
import { BYTE, countable, EXTENDED, SINGLE } from "../check/basic_types.ts";
import { type Checker, isPoison } from "../check/checker.ts";
import { constant } from "../check/constants.ts";
import { checkAs, isNil, toInteger } from "../check/conversions.ts";
import { evaluateNumber } from "../check/evaluate.ts";
import { checkExpression, checkOrdinal } from "../check/expressions.ts";
import { countingLoop } from "../check/loops.ts";
import type { BuiltinCall } from "../check/meanings.ts";
import { checkChangeable, elementOf } from "../check/places.ts";
import { keep, sequenceOf } from "../check/statements.ts";
import { countOf } from "../check/type_rules.ts";
import { refuse, refuseStatement, typeOrValue } from "./arguments.ts";
import { boundsOf, elementTypeOf } from "./arrays.ts";

/** `new(p)`, `new(p, tag, ...)` */
export function newVariable(call: BuiltinCall): Statement {
  const { checker, nodes, span } = call;
  const pointer = checkChangeable(checker, nodes[0]);
  if (pointer?.type.kind !== "pointer" || !pointer.type.target) {
    return refuseStatement(call, pointer, EXPECTED.pointer);
  }
  checkTags(call, pointer.type.target);
  return assign(pointer, { kind: "new", type: pointer.type, span }, span);
}

/** `dispose(p)`, `dispose(p, tag, ...)` */
export function dispose(call: BuiltinCall): Statement {
  const pointer = checkExpression(call.checker, call.nodes[0]);
  if (pointer.type.kind !== "pointer" || !pointer.type.target) {
    return refuseStatement(call, pointer, EXPECTED.pointer);
  }
  checkTags(call, pointer.type.target);
  return { kind: "dispose", span: call.span, pointer };
}

/** The tags must choose a path through the variants, though every record gets room for its largest. */
function checkTags({ checker, name, nodes }: BuiltinCall, type: Type): void {
  let list: FieldList | undefined = type.kind === "record" ? type : undefined;
  for (let position = 1; position < nodes.length; position++) {
    const part = list?.variantPart;
    if (!part) {
      checker.error(nodes[position].span, "argument-count", {
        name,
        expected: position,
        found: nodes.length,
      });
      return;
    }
    const tag = evaluateNumber(constant(checker, nodes[position], part.tagType));
    if (tag === undefined) return;
    list = part.variants.find(({ labels }) => labels.some((label) => includes(label, tag)));
  }
}

/** `assigned(p)` */
export function assigned(call: BuiltinCall): Expression {
  const value = checkExpression(call.checker, call.nodes[0]);
  const { type, span } = value;
  if (type.kind === "dynamicArray") {
    return binary(">", unary("length", value, WIDE_INTEGER), integer(0, span), call.span);
  }
  if ((type.kind !== "pointer" && type.kind !== "routine") || isNil(value)) {
    return refuse(call, value, EXPECTED.pointer);
  }
  return binary("<>", value, literal(0, type, span), call.span);
}

/** `sizeof(x)` */
export function sizeOf(call: BuiltinCall): Expression {
  const { type, value } = typeOrValue(call);
  if (type.kind !== "openArray") return integer(bytesOf(type).size, call.span);
  return binary(
    "*",
    unary("length", value!, WIDE_INTEGER),
    integer(bytesOf(type.element).size, call.span),
    call.span,
  );
}

interface Bytes {
  readonly size: number;
  readonly alignment: number;
}

function bytesOf(type: Type): Bytes {
  const aligned = (size: number): Bytes => ({ size, alignment: size });
  switch (type.kind) {
    case "integer":
      return aligned([1, 2, 4].find((size) => fitsInBits(type.low, type.high, 8 * size)) ?? 8);
    case "char":
    case "boolean":
      return aligned(1);
    case "enumeration":
      return aligned(4);
    case "real":
      return type === EXTENDED ? { size: 10, alignment: 16 } : aligned(type === SINGLE ? 4 : 8);
    case "string":
      return type.capacity ? { size: type.capacity + 1, alignment: 1 } : aligned(8);
    case "set":
      return (type.element?.high ?? 0) < 32 ? aligned(4) : { size: 32, alignment: 8 };
    case "array": {
      const { size, alignment } = bytesOf(type.element);
      return { size: size * countOf(type.index), alignment };
    }
    case "record":
      return bytesOfRecord(type);
    default:
      return aligned(8);
  }
}

function fitsInBits(low: number, high: number, bits: number): boolean {
  return low >= 0 ? high < 2 ** bits : low >= -(2 ** (bits - 1)) && high < 2 ** (bits - 1);
}

const recordBytes = new WeakMap<RecordType, Bytes>();

function bytesOfRecord(record: RecordType): Bytes {
  if (recordBytes.has(record)) return recordBytes.get(record)!;
  let alignment = 1;
  const roundUp = (offset: number, unit: number): number =>
    record.packed ? offset : Math.ceil(offset / unit) * unit;
  const endOf = ({ fields, variantPart }: FieldList, offset: number): number => {
    for (const field of fields) {
      const bytes = bytesOf(field.type);
      offset = roundUp(offset, bytes.alignment) + bytes.size;
      if (!record.packed) alignment = Math.max(alignment, bytes.alignment);
    }
    return (variantPart?.variants ?? []).reduce(
      (end, variant) => Math.max(end, endOf(variant, offset)),
      offset,
    );
  };
  const size = roundUp(endOf(record, 0), alignment);
  return recordBytes.set(record, { size, alignment }).get(record)!;
}

/** `fillchar(x, size, byte)`. There are no bytes here, so each part is assigned what its bytes would mean. */
export function fill(call: BuiltinCall): Statement {
  const { checker, nodes, span } = call;
  const target = checkChangeable(checker, nodes[0]);
  const size = checkAs(checker, nodes[1], WIDE_INTEGER);
  const filler = checkOrdinal(checker, nodes[2]);
  if (!target || isPoison(size) || isPoison(filler)) return block([], span);
  const setup: Statement[] = [];
  const wrapped = unary("wrap", toInteger(filler), BYTE);
  const known = evaluateNumber(wrapped);
  const byte = known === undefined ? keep(checker, wrapped, setup) : integer(known, span);
  const filling = evaluateNumber(size) === bytesOf(target.type).size
    ? fillWhole(checker, pin(target, checker.routine, setup), byte)
    : fillElements(checker, target, size, byte, setup);
  if (!filling) checker.error(span, "not-supported", { feature: UNSUPPORTED.fill });
  return sequenceOf([...setup, filling ?? block([], span)], span);
}

/** Fills the start of an array, or the run of elements that begins at `target`. */
function fillElements(
  checker: Checker,
  target: Place,
  size: Expression,
  byte: Expression,
  setup: Statement[],
): Statement | undefined {
  const { span, type } = target;
  const isWhole = type.kind === "array" || type.kind === "openArray";
  const [container, index] = isWhole
    ? [target, boundsOf(target)[0]]
    : target.kind === "element"
    ? [target.array, target.index]
    : [];
  if (!container || !index || !isPlace(container)) return undefined;
  const array = container.type.kind === "openArray" ? container : pin(container, checker.routine, setup);
  const element = elementTypeOf(array.type)!;
  const first = keep(checker, unary("convert", index, WIDE_INTEGER), setup);
  const count = binary("div", size, integer(Math.max(bytesOf(element).size, 1), span));
  const last = binary("-", binary("+", first, count), integer(1, span));
  return fillEach(checker, array, [first, last], byte);
}

function fillEach(
  checker: Checker,
  array: Place,
  bounds: [Expression, Expression],
  byte: Expression,
): Statement | undefined {
  let body: Statement | undefined;
  const loop = countingLoop(checker, ...bounds, (index) => {
    body = fillWhole(checker, elementOf(array, index, elementTypeOf(array.type)!, array.span), byte);
    return body ?? block([], array.span);
  });
  return body && loop;
}

function fillWhole(checker: Checker, place: Place, byte: Expression): Statement | undefined {
  const { type, span } = place;
  if (type.kind === "array") return fillEach(checker, place, boundsOf(place), byte);
  if (type.kind !== "record") {
    const value = repeated(type, byte);
    return value && assign(place, value);
  }
  const parts = everyField(type).map((field) => fillWhole(checker, fieldOf(place, field), byte));
  return parts.every((part) => part !== undefined) ? block(parts, span) : undefined;
}

function everyField({ fields, variantPart }: FieldList): FieldList["fields"] {
  return [...fields, ...variantPart?.variants.flatMap(everyField) ?? []];
}

/** The value whose every byte is `byte`, where that means something. */
function repeated(type: Type, byte: Expression): Expression | undefined {
  const { span } = byte;
  const known = evaluateNumber(byte);
  if (known === 0) return zeroOf(type, byte);
  if (!isOrdinal(type)) return undefined;
  if (type.kind === "boolean") return binary("<>", byte, integer(0, span));
  const { size } = bytesOf(type);
  if (size > 4) return known === BYTE.high && type.low < 0 ? integer(-1, span) : undefined;
  const bits = binary("*", byte, integer((256 ** size - 1) / 255, span));
  const half = 256 ** size / 2;
  const value = type.low < 0 ? unary("wrap", bits, { kind: "integer", low: -half, high: half - 1 }) : bits;
  return unary("convert", value, countable(type));
}

function zeroOf(type: Type, { span }: Expression): Expression | undefined {
  if (type.kind === "set") return { kind: "set", type, span, items: [] };
  if (type.kind === "dynamicArray") return { kind: "aggregate", type, span, elements: [] };
  return type.kind === "file" ? undefined : literal(type.kind === "string" ? "" : 0, type, span);
}
