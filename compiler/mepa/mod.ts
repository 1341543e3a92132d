/**
 * The back end for Kowaltowski's MEPA, in the dialect of his reference interpreter. For Rascal it gives the
 * course's own code, instruction for instruction, so it works from the tree as the front end left it.
 *
 * @module
 */

import type { Span } from "../../asm/source.ts";
import { type Compilation, isByReference, type Program, type Routine, type Variable } from "../tree/mod.ts";
import { Code, format } from "./code.ts";
import { emitExpression } from "./expressions.ts";
import { helperText } from "./helpers.ts";
import { emitStatement } from "./statements.ts";
import { lacking, Unit } from "./unit.ts";

/** The MEPA text of a program. Whatever MEPA cannot express is reported as an error. */
export function generateMepa(program: Program, { reporter }: Compilation): string {
  const { main } = program;
  const unit = new Unit(program, reporter);
  const start = main.routines.length > 0 ? unit.labelOf(main) : undefined;
  declare(unit, main);
  const routines = main.routines.flatMap((routine) => routineTexts(unit, routine, routine.name));

  const body = new Code(unit, main);
  if (start) body.comment(`@routine ${main.name}`);
  body.locate(bodySpan(main).start);
  body.mark(start);
  emitBody(body);

  // The iterator goes on to what these need in their turn.
  const support = Array.from(
    unit.needed,
    ([needed, site]) =>
      typeof needed === "string"
        ? helperText(needed, unit.labelOf(needed))
        : routineTexts(unit, needed, needed.name, site),
  );
  emitRelease(body);
  body.emit("PARA");

  const head = new Code(unit, main);
  head.comment(`@file ${reporter.source.name}`);
  emitHeading(head, main.name);
  head.emit("INPP");
  emitReserve(head);
  if (start) head.emit("DSVS", start);
  return [head.text, ...routines, body.text, ...support.flat(), format("", "FIM\n")].join("");
}

/** The text of a routine, and then of those in it. How many cells it needs is known only after its body. */
function routineTexts(unit: Unit, routine: Routine, name: string, site?: Span): string[] {
  const label = unit.labelOf(routine);
  declare(unit, routine, site);
  const body = new Code(unit, routine, site);
  emitBody(body);
  emitRelease(body);
  body.emit("RTPR", routine.parameters.length);

  const head = new Code(unit, routine, site);
  emitHeading(head, name);
  head.mark(label);
  head.emit("ENPR", routine.level);
  emitReserve(head);
  const inner = routine.routines.flatMap((nested) =>
    routineTexts(unit, nested, `${name}.${nested.name}`, site)
  );
  return [head.text, body.text, ...inner];
}

function declare(unit: Unit, routine: Routine, site?: Span): void {
  unit.layOut(routine);
  for (const variable of variablesOf(routine)) {
    const construct = lacking(variable.type);
    if (!construct || variable.name === "") continue;
    unit.refused.add(variable);
    unit.refuse(site ?? variable.span, site ? `\`${routine.name}\`` : construct);
  }
}

function variablesOf({ result, parameters, locals }: Routine): Variable[] {
  return [...(result ? [result] : []), ...parameters, ...locals];
}

function bodySpan({ body, span }: Routine): Span {
  return body.kind === "block" ? body.span : span;
}

/** The comments that give a debugger the routine's name and variables. */
function emitHeading(code: Code, name: string): void {
  const { unit, routine } = code;
  code.comment(`@routine ${name}`);
  const named = routine.inLibrary ? [] : variablesOf(routine).filter(({ name }) => name !== "");
  for (const variable of named.sort((a, b) => a.span.start - b.span.start)) {
    const place = `${routine.level === 0 ? "global" : "local"} ${unit.slotOf(variable).offset}`;
    const shown = variable === routine.result ? routine.name : variable.name;
    code.comment(
      `@var ${shown} ${place}${isByReference(variable) ? " indirect" : ""}: ${variable.type.kind}`,
    );
  }
  code.locate(routine.level === 0 ? undefined : routine.span.start);
}

/** The course's code leaves variables unset; in the other languages they start at 0. */
function emitReserve(code: Code): void {
  const { unit, routine, cellCount } = code;
  if (unit.program.followsMepa) return cellCount > 0 ? code.emit("AMEM", cellCount) : undefined;
  for (const { initial } of unit.cells.get(routine)!) {
    if (initial) emitExpression(code, initial);
    else code.emit("CRCT", 0);
  }
}

function emitBody(code: Code): void {
  const { routine } = code;
  if (routine.body.kind === "block") emitStatement(code, routine.body);
  else code.refuse(routine.span, `\`${routine.name}\``);
}

function emitRelease(code: Code): void {
  code.locate(Math.max(0, bodySpan(code.routine).end - 1));
  code.mark(code.exit);
  if (code.cellCount > 0) code.emit("DMEM", code.cellCount);
}
