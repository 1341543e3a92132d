/** How values lie in memory: an array or record is a flat run of cells, and anything else is one cell. */
import type { Field, FieldList, RecordType, Type, Variant, VariantPart } from "./types.ts";

/** Where a field is, and the variants that hold it, outermost first. */
export interface FieldLayout {
  readonly offset: number;
  readonly variants: readonly { readonly part: VariantPart; readonly variant: Variant }[];
}

/** A record's size, and all its fields, those of its variants included. */
export interface RecordLayout {
  readonly cells: number;
  readonly fields: ReadonlyMap<Field, FieldLayout>;
}

const layouts = new WeakMap<RecordType, RecordLayout>();

/** How many cells a value of the type takes. */
export function cellsOf(type: Type): number {
  if (type.kind === "array") return (type.index.high - type.index.low + 1) * cellsOf(type.element);
  return type.kind === "record" ? layoutOf(type).cells : 1;
}

/** Lays a record out. The record's fields must all be known by now. */
export function layoutOf(record: RecordType): RecordLayout {
  let layout = layouts.get(record);
  if (!layout) {
    const fields = new Map<Field, FieldLayout>();
    layout = { cells: placeFields(record, 0, [], fields), fields };
    layouts.set(record, layout);
  }
  return layout;
}

/** The distance in cells from the start of a record to one of its fields. */
export function offsetOf(record: RecordType, field: Field): number {
  return layoutOf(record).fields.get(field)!.offset;
}

/** Places a list's fields from `start` on and returns where they end. */
function placeFields(
  list: FieldList,
  start: number,
  variants: FieldLayout["variants"],
  placed: Map<Field, FieldLayout>,
): number {
  let offset = start;
  for (const field of list.fields) {
    placed.set(field, { offset, variants });
    offset += cellsOf(field.type);
  }
  const part = list.variantPart;
  if (!part) return offset;
  let end = offset;
  for (const variant of part.variants) {
    end = Math.max(end, placeFields(variant, offset, [...variants, { part, variant }], placed));
  }
  return end;
}
