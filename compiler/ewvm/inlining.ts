/**
 * Short library routines are copied to where they are called. The user's own routines never are, so that an
 * error's call chain and a debugger's steps follow the source.
 */
import {
  type Block,
  type Call,
  calleeOf,
  type Expression,
  hasEffects,
  isAggregate,
  isByReference,
  isOrdinal,
  isWithin,
  POINTER,
  rangeOf,
  type Routine,
  signatureAt,
  type Statement,
  unary,
  use,
  type Variable,
  visitOperands,
  type Visitor,
  visitParts,
} from "../tree/mod.ts";
import { pushArgument } from "./calls.ts";
import type { Context } from "./context.ts";
import { pushCopy } from "./expressions.ts";
import type { Slot } from "./frame.ts";
import { pushInitialValue } from "./initial_values.ts";
import { locateSlot, storePushed } from "./locations.ts";
import { emitStatement } from "./statements.ts";

/** In nodes of the tree; about the size of `min`, or of `sqrt` with its check. */
const LARGEST_INLINED = 24;

/** The statements of a library routine that could be copied, if it is one. */
function libraryBody(context: Context, routine: Routine | undefined): readonly Statement[] | undefined {
  if (!routine?.inLibrary || !context.isOptimising || routine.body.kind !== "block") return undefined;
  return routine.level > 1 || routine.routines.length > 0 ? undefined : routine.body.statements;
}

/** Goes past library routines that only hand their parameters, in order, and some constants to another. */
export function withoutForwarding(context: Context, call: Call): Call {
  const routine = calleeOf(call);
  const [only, second] = libraryBody(context, routine) ?? [];
  if (!routine || !only || second) return call;
  const inner = routine.result ? valueGivenTo(routine.result, only) : only.kind === "call" && only.call;
  if (!inner || inner.kind !== "call" || !calleeOf(inner) || inner.type.kind !== call.type.kind) return call;
  const passed = inner.arguments.filter(({ kind }) => kind !== "literal");
  const isInOrder = passed.length === routine.parameters.length &&
    passed.every((node, position) =>
      node.kind === "variable" && node.variable === routine.parameters[position]
    );
  const { parameters } = signatureAt(inner);
  const isPassedAlike = inner.arguments.every((node, position) =>
    node.kind !== "variable" || isByReference(node.variable) === isByReference(parameters[position])
  );
  if (!isInOrder || !isPassedAlike) return call;
  let next = 0;
  const values = inner.arguments.map((node) =>
    node.kind === "variable" ? asPassed(call.arguments[next++], node.variable) : node
  );
  return withoutForwarding(context, { ...call, callee: inner.callee, arguments: values });
}

/** An argument with the range check that passing it would have made. */
function asPassed(argument: Expression, parameter: Variable): Expression {
  return needsCheck(argument, parameter) ? unary("convert", argument, parameter.type) : argument;
}

function needsCheck(argument: Expression, parameter: Variable): boolean {
  return !isByReference(parameter) && isOrdinal(parameter.type) &&
    !isWithin(rangeOf(argument), parameter.type);
}

function valueGivenTo(variable: Variable, statement: Statement | undefined): Expression | undefined {
  if (statement?.kind !== "assign" || statement.target.kind !== "variable") return undefined;
  return statement.target.variable === variable ? statement.value : undefined;
}

/** Whether a call is better replaced by the routine's body. */
export function canInline(context: Context, routine: Routine): boolean {
  if (!libraryBody(context, routine) || routine === context.routine || context.inlined.includes(routine)) {
    return false;
  }
  return variablesOf(routine).every(isOneCell) && measure(routine).size <= LARGEST_INLINED;
}

function variablesOf({ parameters, locals, result }: Routine): Variable[] {
  return result ? [...parameters, ...locals, result] : [...parameters, ...locals];
}

function isOneCell(variable: Variable): boolean {
  const { type } = variable;
  return type.kind !== "openArray" && !variable.initial && (isByReference(variable) || !isAggregate(type));
}

/** How long a body is, with a loop counted as too long, and how often it sets or reads its result. */
function measure({ body, result }: Routine): { size: number; usesOfResult: number } {
  const counts = { size: 0, usesOfResult: 0 };
  const counter: Visitor = {
    expression(node) {
      if (node.kind === "variable" && node.variable === result) counts.usesOfResult++;
      if (++counts.size <= LARGEST_INLINED) visitOperands(node, counter);
    },
    statement(node) {
      if (node.kind === "return") counts.usesOfResult++;
      counts.size += ["while", "repeat", "for", "label"].includes(node.kind) ? LARGEST_INLINED : 1;
      if (counts.size <= LARGEST_INLINED) visitParts(node, counter);
    },
  };
  counter.statement(body as Block);
  return counts;
}

/** Emits a routine's body in place of a call, with its variables in scratch cells of the caller's frame. */
export function emitInline(context: Context, routine: Routine, values: readonly Expression[]): void {
  const { code, unit, frame, exit } = context;
  const { result, span } = routine;
  const { statements } = routine.body as Block;
  const { loans } = frame;
  // A result that is only set at the very end needs no cell.
  const value = result && measure(routine).usesOfResult === 1 && valueGivenTo(result, statements.at(-1));
  const usualSlots = bindVariables(
    context,
    routine,
    values,
    result && !value ? [...routine.locals, result] : routine.locals,
  );
  context.exit = context.label("done");
  context.inlined.push(routine);
  context.trusted(() => {
    for (const statement of value ? statements.slice(0, -1) : statements) emitStatement(context, statement);
    code.place(context.exit);
    if (value) pushCopy(context, value);
    else if (result) pushCopy(context, use(result, span));
  });
  context.inlined.pop();
  context.exit = exit;
  for (const [variable, slot] of usualSlots) unit.slots.set(variable, slot);
  frame.takeBack(loans);
}

/** Moves a routine's parameters and `locals` to the caller's frame. Returns the slots that they had before. */
function bindVariables(
  context: Context,
  routine: Routine,
  values: readonly Expression[],
  locals: readonly Variable[],
): Map<Variable, Slot> {
  const { code, unit, frame } = context;
  const { parameters } = routine;
  const mayShare = !values.some(hasEffects) && !parameters.some(isByReference);
  const shared = parameters.map((parameter, position) =>
    mayShare && sharedSlot(context, parameter, values[position])
  );
  parameters.forEach((parameter, position) => {
    if (!shared[position]) pushArgument(context, values[position], parameter, parameter);
  });
  const variables = [...parameters, ...locals];
  const usualSlots = new Map(variables.map((variable) => [variable, unit.slotOf(variable)]));
  for (const [position, variable] of [...variables.entries()].reverse()) {
    const indirect = isByReference(variable);
    const borrow = () => unit.slotOf(frame.borrow(indirect ? POINTER : variable.type, variable.span));
    unit.slots.set(variable, shared[position] || { ...borrow(), indirect });
    if (position >= parameters.length) pushInitialValue(context, variable.type);
    if (!shared[position]) storePushed(code, locateSlot(context, variable));
  }
  return usualSlots;
}

/** The slot of an argument that is a variable, if the parameter can simply be another name for it. */
function sharedSlot({ unit }: Context, parameter: Variable, argument: Expression): Slot | undefined {
  if (argument.kind !== "variable" || !argument.variable.owner) return undefined;
  if (unit.usage.changed.has(parameter) || needsCheck(argument, parameter)) return undefined;
  return unit.slotOf(argument.variable);
}
