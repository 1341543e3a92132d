// Marks the commonest operations on 32-bit integers, which the dispatch loop tries without its general stages.

import { INT } from "../memory/layout.ts";
import {
  ADD_SHORTCUT,
  BRANCH_SHORTCUT,
  CONSTANT,
  ELEMENT,
  INTEGERS,
  KINDS,
  type Operation,
  TOP,
  type Trace,
} from "./operation.ts";

const LARGEST_INT = 2 ** 31 - 1;

export function markShortcuts({ first }: Trace): void {
  for (let operation = first!;; operation = operation.next) {
    mark(operation);
    if (operation.next === operation) break;
  }
}

function mark(operation: Operation): void {
  const { kind, leftMode, rightMode, resultMode } = operation;
  const isInt = (mode: number, tag: number): boolean =>
    mode === CONSTANT ? tag === INT : mode !== TOP && mode !== ELEMENT;
  if (!isInt(leftMode, operation.leftTag) || !isInt(rightMode, operation.rightTag)) return;
  if (leftMode === CONSTANT) operation.left = operation.leftConstant | 0;
  if (rightMode === CONSTANT) operation.right = operation.rightConstant | 0;
  // The shortcuts leave the register alone, and know no check but that a result has 32 bits.
  const isStored = resultMode !== TOP && operation.low < -LARGEST_INT && operation.high >= LARGEST_INT;
  if (kind === KINDS.branch) operation.shortcut = BRANCH_SHORTCUT;
  // A move has the constant 0 for its right operand, so it is a sum too.
  const isSum = kind === KINDS.move || (kind === KINDS.add && operation.accepts === INTEGERS);
  if (isSum && isStored) operation.shortcut = ADD_SHORTCUT;
}
