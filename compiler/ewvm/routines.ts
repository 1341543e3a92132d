/** Whole routines: making the frame, the body, and leaving. */
import { assign, cellsOf, type Routine, use, type Variable } from "../tree/mod.ts";
import { emitAssembly } from "./assembly.ts";
import { emitAssignment, pushBlockLength } from "./assignment.ts";
import { Code, type Line } from "./code.ts";
import { Context, faultNote } from "./context.ts";
import { pushValue } from "./expressions.ts";
import { argumentCells, isLarge } from "./frame.ts";
import { emitUnwinding } from "./goto.ts";
import { allocate, initialise, pushInitialValue, startsAsZero } from "./initial_values.ts";
import { locateSlot, store, storePushed } from "./locations.ts";
import { markPartsShared } from "./sharing.ts";
import { type Loan, returnSpareBlock, takeSpareBlock, usesSpareBlock } from "./spare_blocks.ts";
import { emitStatement } from "./statements.ts";
import { supportLines, type SupportName } from "./support.ts";
import type { Unit } from "./unit.ts";
import { copyOpenArray } from "./variable_arrays.ts";

/** The code of a procedure or function, from its label to its `return`. */
export function generateRoutine(unit: Unit, routine: Routine): Line[] {
  const context = new Context(unit, routine);
  const { code, frame } = context;
  context.at(routine.span);
  const loans: Loan[] = [];
  if (routine.body.kind === "block") {
    for (const parameter of routine.parameters) copyIfNeeded(context, parameter);
    if (routine.result) prepareResult(context, routine.result);
    for (const variable of routine.locals) {
      if (usesSpareBlock(context, variable)) loans.push(takeSpareBlock(context, variable));
      else prepareVariable(context, variable);
    }
  }
  emitBody(context);
  for (const loan of loans) returnSpareBlock(context, loan);
  if (frame.size > 0) code.emit("pop", frame.size);
  code.emit("return");
  emitUnwinding(context);
  code.prepend(() => {
    context.at(routine.span);
    code.place(unit.entryOf(routine));
    pushFrameCells(context);
  });
  return code.lines;
}

/** The statements of the main program. */
export function generateMain(unit: Unit): Line[] {
  const { main } = unit.program;
  const context = new Context(unit, main);
  emitBody(context);
  context.code.emit("stop");
  emitUnwinding(context);
  return context.code.lines;
}

/** The code that gives some global variables their first values. */
export function generateStartUp(unit: Unit, variables: readonly Variable[]): Line[] {
  const context = startUpContext(unit);
  context.trusted(() => variables.forEach((variable) => prepareVariable(context, variable)));
  return context.code.lines;
}

/** The code that makes room for the global variables, once all are known. */
export function generateGlobals(unit: Unit): Line[] {
  const context = startUpContext(unit);
  pushFrameCells(context);
  context.code.emit("start");
  return context.code.lines;
}

function startUpContext(unit: Unit): Context {
  const { main } = unit.program;
  const context = new Context(unit, main);
  context.isStartUp = true;
  context.at(main.span);
  return context;
}

/** The code of a support routine. */
export function generateSupport(unit: Unit, name: SupportName): Line[] {
  const code = new Code(unit);
  code.place(unit.entryOf(name));
  emitAssembly(code, supportLines(name), unit.labels);
  return code.lines;
}

function emitBody(context: Context): void {
  const { code, routine, unit } = context;
  const body = unit.bodyOf(routine);
  if (body.kind === "block") {
    emitStatement(context, body);
    const end = Math.max(body.span.start, body.span.end - 1);
    context.at({ start: end, end });
  } else if (body.kind === "instructions") {
    // Only needed when such a routine is used as a value.
    const cells = routine.parameters.reduce((sum, parameter) => sum + argumentCells(parameter), 0);
    for (let offset = -cells; offset < 0; offset++) code.emit("pushl", offset);
    emitAssembly(code, body.lines, unit.labels);
    if (routine.result) storePushed(code, locateSlot(context, routine.result));
  } else code.emit("err", '"not available"', faultNote("needs-extension"));
  code.place(context.exit);
}

/** Pushes the cells above `fp`. Runs of zeros take one instruction. */
function pushFrameCells(context: Context): void {
  const { code, frame, unit } = context;
  let zeros = 0;
  const pushZeros = (): void => {
    if (zeros > 0) code.emit("pushn", zeros);
    zeros = 0;
  };
  for (const variable of frame.variables) {
    const { type, name } = variable;
    const isIndirect = unit.slotOf(variable).indirect;
    if (isIndirect ? usesSpareBlock(context, variable) : isLarge(type) || startsAsZero(context, type)) {
      zeros += isIndirect ? 1 : cellsOf(type);
      continue;
    }
    pushZeros();
    if (isIndirect) allocate(context, type, name || undefined);
    else pushInitialValue(context, type, name || undefined);
  }
  pushZeros();
}

/** Does what `pushFrameCells` could not: fills a large variable, or stores a declared first value. */
function prepareVariable(context: Context, variable: Variable): void {
  const { frame, unit } = context;
  const { initial, type, span } = variable;
  const { loans } = frame;
  const place = use(variable, span);
  if (initial) emitAssignment(context, assign(place, initial));
  else if (isLarge(type)) initialise(context, place, !unit.slotOf(variable).indirect);
  frame.takeBack(loans);
}

/** A large result is a block that the function makes, and whose address it returns. */
function prepareResult(context: Context, result: Variable): void {
  if (!isLarge(result.type)) return;
  store(context.code, locateSlot(context, result), () => allocate(context, result.type));
  initialise(context, use(result, result.span));
}

/** A large value parameter arrives as an address; it is copied only if the difference could be seen. */
function copyIfNeeded(context: Context, parameter: Variable): void {
  const { code, unit } = context;
  const { type, span } = parameter;
  if (!unit.usage.needsCopy(parameter)) return;
  if (type.kind === "openArray") return copyOpenArray(context, parameter);
  if (!isLarge(type)) return;
  store(code, locateSlot(context, parameter), () => {
    allocate(context, type, `a copy of ${parameter.name}`);
    code.emit("dup", 1);
    pushValue(context, use(parameter, span));
    pushBlockLength(context, type);
    code.emit("blkcopy");
  });
  context.trusted(() => markPartsShared(context, use(parameter, span)));
}
