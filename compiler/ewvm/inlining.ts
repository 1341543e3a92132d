/**
 * Short library routines are copied to where they are called. The user's own routines never are, so that an
 * error's call chain and a debugger's steps follow the source.
 */
import {
  type Block,
  type Expression,
  isAggregate,
  isByReference,
  POINTER,
  type Routine,
  use,
  type Variable,
  visitOperands,
  type Visitor,
  visitParts,
} from "../tree/mod.ts";
import { pushArgument } from "./calls.ts";
import type { Context } from "./context.ts";
import { pushValue } from "./expressions.ts";
import type { Slot } from "./frame.ts";
import { pushInitialValue } from "./initial_values.ts";
import { locateSlot, storePushed } from "./locations.ts";
import { emitStatement } from "./statements.ts";

/** In nodes of the tree; about the size of `min`, or of `sqrt` with its check. */
const LARGEST_INLINED = 24;

/** Whether a call is better replaced by the routine's body. */
export function canInline(context: Context, routine: Routine): boolean {
  if (!routine.inLibrary || !context.isOptimising || routine.body.kind !== "block") return false;
  if (routine.level > 1 || routine.routines.length > 0) return false;
  if (routine === context.routine || context.inlined.includes(routine)) return false;
  return variablesOf(routine).every(isOneCell) && isShort(routine.body);
}

function variablesOf({ parameters, locals, result }: Routine): Variable[] {
  return result ? [...parameters, ...locals, result] : [...parameters, ...locals];
}

function isOneCell(variable: Variable): boolean {
  const { type } = variable;
  return type.kind !== "openArray" && !variable.initial && (isByReference(variable) || !isAggregate(type));
}

function isShort(body: Block): boolean {
  let size = 0;
  const counter: Visitor = {
    expression(node) {
      if (++size <= LARGEST_INLINED) visitOperands(node, counter);
    },
    statement(node) {
      const isLoop = node.kind === "while" || node.kind === "repeat" || node.kind === "for" ||
        node.kind === "label";
      size += isLoop ? LARGEST_INLINED : 1;
      if (size <= LARGEST_INLINED) visitParts(node, counter);
    },
  };
  counter.statement(body);
  return size <= LARGEST_INLINED;
}

/** Emits a routine's body in place of a call, with its variables in scratch cells of the caller's frame. */
export function emitInline(context: Context, routine: Routine, values: readonly Expression[]): void {
  const { code, unit, frame, exit } = context;
  const { parameters, result, span } = routine;
  const { loans } = frame;
  parameters.forEach((parameter, position) => pushArgument(context, values[position], parameter, parameter));
  const usualSlots = variablesOf(routine).map((
    variable,
  ): [Variable, Slot] => [variable, unit.slotOf(variable)]);
  for (const [variable] of usualSlots.toReversed()) {
    const indirect = isByReference(variable);
    unit.slots.set(variable, {
      ...unit.slotOf(frame.borrow(indirect ? POINTER : variable.type, span)),
      indirect,
    });
    if (!parameters.includes(variable)) pushInitialValue(context, variable.type);
    storePushed(code, locateSlot(context, variable));
  }
  context.exit = context.label("done");
  context.inlined.push(routine);
  context.trusted(() => emitStatement(context, routine.body as Block));
  context.inlined.pop();
  code.place(context.exit);
  context.exit = exit;
  if (result) pushValue(context, use(result, span));
  for (const [variable, slot] of usualSlots) unit.slots.set(variable, slot);
  frame.takeBack(loans);
}
