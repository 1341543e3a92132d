/** Every variable starts as zero, nil or empty. What that is in a cell depends on the type. */
import type { Span } from "../../asm/source.ts";
import {
  cellsOf,
  dereference,
  elementOf,
  type Expression,
  fieldOf,
  integer,
  isAggregate,
  isOrdinal,
  layoutOf,
  type Place,
  type Type,
} from "../tree/mod.ts";
import { storeIn } from "./assignment.ts";
import type { Context } from "./context.ts";
import { pushValue } from "./expressions.ts";
import { isLarge } from "./frame.ts";
import { storePushed } from "./locations.ts";
import { countUp } from "./loops.ts";
import { locate, pushAddressOf, settle } from "./places.ts";
import { pushEmptySet } from "./sets.ts";

/** Up to this many cells are set one by one. */
const MOST_CELLS_UNROLLED = 8;

/** Whether the type's first value is a plain 0, as `pushn` gives. The web EWVM has but one kind of number. */
export function startsAsZero({ unit }: Context, type: Type): boolean {
  if (type.kind === "real" || type.kind === "set") return unit.forEwvm;
  return type.kind !== "string" && type.kind !== "dynamicArray" && !isAggregate(type);
}

/** Pushes the first value of a type; for a large one, a 0 in place of its address. */
export function pushInitialValue(context: Context, type: Type, comment?: string): void {
  const { code } = context;
  if (type.kind === "real") code.emit("pushf", 0, comment);
  else if (type.kind === "string") code.emit("pushs", '""', comment);
  else if (type.kind === "set") pushEmptySet(context);
  else if (type.kind === "dynamicArray") {
    code.emit("pushi", 0, comment);
    code.pushAddressOf(context.unit.entryOf("emptyArray"));
    code.emit("call");
  } else if (type.kind !== "record" || isLarge(type)) code.emit("pushi", 0, comment);
  else {for (const field of type.fields) {
      pushInitialValue(context, field.type, comment && `${comment}.${field.name}`);
    }}
}

/** A type whose first value every cell of `type` starts with, if they all start alike. */
export function commonCell(context: Context, type: Type): Type | undefined {
  if (type.kind === "array") return commonCell(context, type.element);
  if (type.kind !== "record") return type;
  let common: Type | undefined;
  for (const field of layoutOf(type).fields.keys()) {
    const cell = commonCell(context, field.type);
    if (!cell) return undefined;
    common ??= cell;
    if (cell.kind !== common.kind && !(startsAsZero(context, cell) && startsAsZero(context, common))) {
      return undefined;
    }
  }
  return common;
}

/** Under ISO's rules numbers in fresh heap cells stay unset, and the VM reports their use. */
function staysUnset(context: Context, type: Type): boolean {
  const { unit, routine } = context;
  if (!unit.program.isoChecks || !unit.options.checks || routine.inLibrary) return false;
  if (type.kind === "array") return staysUnset(context, type.element);
  return isOrdinal(type) || type.kind === "real";
}

/** Gives every cell of a place its first value. With `isCleared`, the cells already hold 0. */
export function initialise(context: Context, place: Place, isCleared: boolean = false): void {
  const { type, span } = place;
  const cell = commonCell(context, type);
  if (staysUnset(context, type) || (isCleared && cell && startsAsZero(context, cell))) return;
  context.trusted(() => {
    if (!isAggregate(type)) storeIn(context, place, () => pushInitialValue(context, type));
    else if (cell && cellsOf(type) > MOST_CELLS_UNROLLED) {
      pushAddressOf(context, place);
      context.code.emit("pushi", cellsOf(type));
      pushInitialValue(context, cell);
      context.code.emit("blkfill");
    } else if (type.kind === "record") {
      const record = settle(context, place);
      const fields = [...layoutOf(type).fields.keys()];
      // Where variants overlap, the first one is set last.
      if (type.variantPart) fields.reverse();
      for (const field of fields) initialise(context, fieldOf(record, field), isCleared && !type.variantPart);
    } else {
      const array = settle(context, place);
      const { low, high } = type.index;
      const initialiseAt = (index: Expression) => initialise(context, elementOf(array, index), isCleared);
      if (cellsOf(type) > MOST_CELLS_UNROLLED) {
        countUp(context, integer(low, span), integer(high, span), initialiseAt);
      } else for (let index = low; index <= high; index++) initialiseAt(integer(index, span));
    }
  });
}

/** Pushes the address of a new heap variable. */
export function pushNewVariable(context: Context, type: Type, span: Span): void {
  const pointer = context.scratch({ kind: "pointer", target: type }, span);
  allocate(context, type);
  storePushed(context.code, locate(context, pointer));
  initialise(context, dereference(pointer, type));
  pushValue(context, pointer);
}

/** Pushes the address of a heap block with room for a value. An empty record still needs an address. */
export function allocate({ code }: Context, type: Type, comment?: string): void {
  code.emit("alloc", Math.max(cellsOf(type), 1), comment);
}
