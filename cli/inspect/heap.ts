// Lists the heap's blocks. A block does not know its own type, so that is learnt by following the variables.

import type { Block, Inspector, Value } from "../../vm/mod.ts";
import { levelsToShow } from "./calls.ts";
import { asAddress, cellAt, elementsOf, moved, type Place } from "./places.ts";
import type { Session } from "./session.ts";
import { namePart } from "./stack.ts";
import { CELL, INTEGER, sizeOf, type Type } from "./types.ts";

export interface HeapCell {
  /** What follows the block's name to reach the cell, such as `[3]` or `.next`. */
  readonly selector: string;
  readonly value: Value;
  readonly type: Type;
}

export interface HeapBlock extends Block {
  /** One way for the source to say it, such as `marks` or `list^.next^`; empty if none is known. */
  readonly name: string;
  readonly cells: readonly HeapCell[];
}

interface Label {
  readonly name: string;
  readonly type: Type;
}

const CALLS_SEARCHED = 20;

/** What a dynamic array points to. */
const DESCRIPTOR: Type = {
  kind: "record",
  fields: [{ name: "length", offset: 0, type: INTEGER }, { name: "data", offset: 1, type: CELL }],
  size: 2,
};

/** The first reachable blocks, each with its first cells. */
export function heapPicture(session: Session, mostBlocks: number, mostCells: number): HeapBlock[] {
  const { inspector } = session;
  const labels = labelBlocks(session, mostBlocks, mostCells);
  const ids = new Set([...labels.keys(), ...inspector.blocks(mostBlocks).map(({ id }) => id)]);
  return [...ids].slice(0, mostBlocks).sort((a, b) => a - b).flatMap((id) => {
    const block = inspector.block(id);
    const label = labels.get(id);
    return block
      ? [{ ...block, name: label?.name ?? "", cells: cellsOf(inspector, block, label, mostCells) }]
      : [];
  });
}

function cellsOf(inspector: Inspector, block: Block, label: Label | undefined, most: number): HeapCell[] {
  return Array.from({ length: block.isFreed ? 0 : Math.min(block.size, most) }, (_, offset) => {
    const { name, type } = label && offset < sizeOf(label.type)
      ? namePart("", label.type, offset)
      : { name: `[${offset}]`, type: CELL };
    return { selector: name, type, value: inspector.heapCell(block.id, offset) };
  });
}

/** Goes breadth first, so that each block gets its shortest name. */
function labelBlocks(session: Session, mostBlocks: number, mostCells: number): Map<number, Label> {
  const { inspector, scopes } = session;
  const labels = new Map<number, Label>();
  const locals = levelsToShow(session, CALLS_SEARCHED).reverse().flatMap((level) =>
    scopes.locals(inspector, level)
  );
  const queue: (Place & Label)[] = [...scopes.globals, ...locals];
  for (const place of queue) {
    for (const target of targetsOf(inspector, place, mostCells)) {
      const { address } = target;
      if (address?.kind !== "heap" || address.offset !== 0 || labels.has(address.block)) continue;
      if (labels.size === mostBlocks) return labels;
      labels.set(address.block, target);
      queue.push(target);
    }
  }
  return labels;
}

/** What the addresses among the first cells of a value lead to. */
function* targetsOf(inspector: Inspector, whole: Place & Label, mostCells: number): Generator<Place & Label> {
  for (let offset = 0; offset < Math.min(sizeOf(whole.type), mostCells); offset++) {
    const { name, type } = namePart(whole.name, whole.type, offset);
    const place = { address: moved(whole.address, offset), type };
    const address = asAddress(cellAt(inspector, place.address));
    if (type.kind === "reference") yield { name, address, type: type.target() };
    if (type.kind === "pointer") yield { name: `${name}^`, address, type: type.target() };
    if (type.kind !== "dynamic array") continue;
    const { count, first, element } = elementsOf(inspector, place)!;
    yield { name, address, type: DESCRIPTOR };
    yield { name, address: first, type: { kind: "array", low: 0, high: count - 1, index: INTEGER, element } };
  }
}
