// Statements, as indented lines. Every loop has a bound that is known when it is generated.

import { call, character, condition, expression, integer, place, real, text, within } from "./expressions.ts";
import { afford, type Scope, type Variable } from "./scope.ts";
import { cellsOf, INTEGER, type Type } from "./types.ts";

const DEPTH = 3;

export const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export function statements(scope: Scope, nesting: number, least = 1, most = 3): string[] {
  return indent(scope.dice.several(least, most, () => statement(scope, nesting)).flat());
}

function statement(scope: Scope, nesting: number): string[] {
  const { dice } = scope;
  const line = (make: (scope: Scope) => string | undefined) => () => {
    const made = make(scope);
    return made === undefined ? undefined : [`${made};`];
  };
  const deep = nesting > 0 && afford(scope, 1) ? 1 : 0;
  const effects = scope.isPure ? 0 : 1;
  return dice.weighted<string[]>([
    [8, line(assignment)],
    [2, line(update)],
    [1, line(stringChange)],
    [3 * effects, line(output)],
    [2 * effects, line(show)],
    [3 * effects, line(procedureCall)],
    [scope.isMain ? 0.5 : 0, line(resize)],
    [scope.inLoop ? 1 : 0, line(() => `if ${condition(scope, 2)} then ${dice.pick(["break", "continue"])}`)],
    [scope.isMain ? 0 : 0.3, line(() => `if ${condition(scope, 2)} then exit`)],
    [3 * deep, () => ifStatement(scope, nesting - 1)],
    [deep, () => caseStatement(scope, nesting - 1)],
    [4 * deep, () => loop(scope, nesting - 1)],
    [deep, () => withStatement(scope, nesting - 1)],
    [deep, () => forIn(scope, nesting - 1)],
    [1.5, line(wholeArray)],
    [0.4, line(jump)],
  ]);
}

function target(scope: Scope, kind?: Type["kind"]) {
  return place(scope, (type) => (kind ?? type.kind) === type.kind, 2, true);
}

function assignment(scope: Scope): string | undefined {
  const found = target(scope, scope.dice.chance(0.3) ? "integer" : undefined);
  const value = found && expression(scope, found.type, DEPTH);
  return value && `${found!.text} := ${value}`;
}

function update(scope: Scope): string | undefined {
  const { dice } = scope;
  const found = target(scope, dice.pick(["integer", "integer", "set"] as const));
  if (!found || !("high" in found.type)) return undefined;
  const { text, type } = found;
  if (type.kind === "set") {
    return `${dice.pick(["include", "exclude"])}(${text}, ${within(scope, 0, type.high, 2)})`;
  }
  // The guard names the place a second time, which must then be the same place.
  if (/\bR\d/.test(text)) return undefined;
  return dice.chance(0.5)
    ? `if ${text} < ${type.high - 3} then inc(${text}${dice.pick(["", ", 3"])})`
    : `if ${text} > ${type.low + 3} then dec(${text}${dice.pick(["", ", 2"])})`;
}

function stringChange(scope: Scope): string | undefined {
  const { dice } = scope;
  const name = target(scope, "string")?.text;
  if (!name || /\bR\d/.test(name)) return undefined;
  const position = dice.between(1, 4);
  const still = { ...scope, routines: [] };
  return dice.pick([
    () => `if length(${name}) >= ${position} then ${name}[${position}] := ${character(still, 1)}`,
    () => `if length(${name}) < 12 then ${name} := ${name} + ${character(still, 1)}`,
    () => `delete(${name}, ${position}, ${within(scope, 0, 3, 1)})`,
    () => `str(${within(scope, -999, 999, 2)}:${position}, ${name})`,
  ])();
}

function output(scope: Scope): string {
  const { dice } = scope;
  const width = () => dice.chance(0.3) ? `:${dice.below(12)}` : "";
  const item = () =>
    dice.weighted<string>([
      [5, () => integer(scope, DEPTH).text + width()],
      [2, () => dice.pick([condition, character, text])(scope, 2) + width()],
      [1, () => `Tame(${real(scope, 2)}):${dice.below(12)}:${dice.below(5)}`],
    ]);
  return `writeln(${dice.several(1, 3, item).join(", ' ', ")})`;
}

function show(scope: Scope): string | undefined {
  const found = place(scope, () => true, 2);
  if (!found || !afford(scope, 3 * cellsOf(found.type))) return undefined;
  return `Show${found.type.name}(${found.text}); writeln`;
}

function procedureCall(scope: Scope): string | undefined {
  const callee = scope.dice.pick(scope.routines.filter(({ result }) => !result));
  return callee && call(scope, callee, 2);
}

/** Only the main program does this, outside any `with`, so that nothing refers to the old elements. */
function resize(scope: Scope): string | undefined {
  const found = target(scope, "dynamic");
  return found && `Fill${found.type.name}(${found.text}, ${scope.dice.below(50)})`;
}

/** Passes an array of integers, of any bounds or kind, to an open-array parameter. */
function wholeArray(scope: Scope): string | undefined {
  const { dice } = scope;
  const holdsIntegers = (type: Type) =>
    (type.kind === "array" || type.kind === "dynamic") && type.element === INTEGER;
  const array = place(scope, holdsIntegers, 2, true);
  const total = place(scope, (type) => type === INTEGER, 2, true);
  if (!total || !afford(scope, 20)) return undefined;
  if (array && !scope.isPure && dice.chance(0.4)) return `Rotate(${array.text})`;
  const list = array?.text ?? `[${dice.several(1, 3, () => within(scope, -999, 999, 2)).join(", ")}]`;
  return `${total.text} := Fold(${list}, @${dice.pick(["Mix", "Larger"])})`;
}

/** Leaves any number of loops for the label at the end of the routine. */
function jump(scope: Scope): string | undefined {
  return scope.inLoop ? `if ${condition(scope, 2)} and ${condition(scope, 1)} then goto 9` : undefined;
}

function forIn(scope: Scope, nesting: number): string[] | undefined {
  const [name, ...counters] = scope.counters;
  if (!name || !afford(scope, 40)) return undefined;
  const counter: Variable = {
    name,
    type: { kind: "integer", name: "integer", low: 0, high: 9 },
    isReadOnly: true,
  };
  const variables = [...scope.variables, counter];
  const body = statements(
    { ...scope, counters, variables, repeats: scope.repeats * 6, inLoop: true },
    nesting,
  );
  const members = scope.dice.several(1, 3, () => scope.dice.below(10));
  return [`for ${name} in [${[...new Set(members)].sort()}] do begin`, ...body, "end;"];
}

function ifStatement(scope: Scope, nesting: number): string[] {
  const otherwise = () => scope.dice.chance(0.5) ? ["end else begin", ...statements(scope, nesting)] : [];
  return [`if ${condition(scope, DEPTH)} then begin`, ...statements(scope, nesting), ...otherwise(), "end;"];
}

function caseStatement(scope: Scope, nesting: number): string[] {
  const { dice } = scope;
  let next = -3;
  const label = () => {
    const first = next + dice.below(2);
    next = first + dice.pick([1, 1, 3]);
    return next > first + 1 ? `${first}..${next - 1}` : `${first}`;
  };
  const heading = `case integer(${within(scope, -3, 12, DEPTH)}) of`;
  const branches = dice.several(
    1,
    6,
    () => [`${dice.several(1, 2, label).join(", ")}: begin`, ...statements(scope, nesting, 1, 1), "end;"],
  );
  return [
    heading,
    ...indent(branches.flat()),
    ...(dice.chance(0.5) ? ["else", ...statements(scope, nesting)] : []),
    "end;",
  ];
}

function loop(scope: Scope, nesting: number): string[] | undefined {
  const { dice } = scope;
  const [name, ...counters] = scope.counters;
  // Often the bounds are an array's, which is where the optimiser removes checks.
  const array = dice.pick(scope.types.filter((type) => type.kind === "array"));
  const [low, high] = array && dice.chance(0.6) ? [array.low, array.high] : [0, dice.between(1, 12)];
  if (!name || !afford(scope, 4 * (high - low + 1))) return undefined;
  const counter: Variable = { name, type: { kind: "integer", name: "integer", low, high }, isReadOnly: true };
  const repeats = scope.repeats * (high - low + 1);
  const inner = { ...scope, counters, repeats, inLoop: true, variables: [...scope.variables, counter] };
  const body = statements(inner, nesting);
  const [first, last] = dice.chance(0.6)
    ? [low, high]
    : [within(scope, low, high, 2), within(scope, low, high, 2)];
  const start = `${name} := ${low - 1};`;
  return dice.pick([
    () => [`for ${name} := ${first} to ${last} do begin`, ...body, "end;"],
    () => [`for ${name} := ${last} downto ${first} do begin`, ...body, "end;"],
    () => [
      `${start} while (${name} < ${high}) and ${condition(scope, 1)} do begin inc(${name}); begin`,
      ...body,
      "end; end;",
    ],
    () => [
      `${start} repeat ${name} := ${name} + 1; begin`,
      ...body,
      `end; until (${name} >= ${high}) or ${condition(inner, 1)};`,
    ],
  ])();
}

function withStatement(scope: Scope, nesting: number): string[] | undefined {
  const found = target(scope, "record");
  if (found?.type.kind !== "record") return undefined;
  const inner = { ...scope, isMain: false, variables: [...scope.variables, ...found.type.fields] };
  return [`with ${found.text} do begin`, ...statements(inner, nesting), "end;"];
}
