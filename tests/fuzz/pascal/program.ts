// A random Pascal program that is well typed, sets every variable before reading it, and soon ends.

import type { Dice } from "../dice.ts";
import { call, expression } from "./expressions.ts";
import type { Routine, Scope, Variable } from "./scope.ts";
import { indent, statements } from "./statements.ts";
import { cellsOf, generateTypes, INTEGER } from "./types.ts";

export interface Freedoms {
  /** Lets functions have side effects, whose order pasvm fixes but Pascal does not. */
  ownOrderOfEvaluation: boolean;
}

/** `Tame` keeps reals finite, and printable on every target. The rest take open arrays and routines. */
const HELPERS = `type Operation = function(a, b: integer): integer;
function Tame(x: real): real;
begin
  if (abs(x) > 100000) or (abs(x) < 0.0009765625) then Tame := 0.25 else Tame := x
end;
function Mix(a, b: integer): integer;
begin
  Mix := (a mod 1000) * 31 + b mod 1000
end;
function Larger(a, b: integer): integer;
begin
  if a > b then exit(a) else exit(b)
end;
function Fold(values: array of integer; combine: Operation): integer;
var i: integer;
begin
  for i := 1 to high(values) do values[0] := combine(values[0], values[i]); Fold := values[0]
end;
procedure Rotate(var values: array of integer);
var i, first: integer;
begin
  first := values[0]; for i := 1 to high(values) do values[i - 1] := values[i]; values[high(values)] := first
end;`.split("\n");

export function generateProgram(dice: Dice, freedoms: Freedoms): { source: string; input: string } {
  const { types, declarations, routines: helpers } = generateTypes(dice);
  const writer = new RoutineWriter(dice, freedoms);
  const inputs: Variable[] = ["a", "b"].map((name) => ({ name, type: INTEGER }));
  const globals = dice.several(4, 10, (index) => ({ name: `g${index}`, type: dice.pick(types) }));
  const scope: Scope = {
    dice,
    types,
    variables: [...inputs, ...globals],
    routines: [],
    counters: ["i", "j", "k"],
    isPure: false,
    isMain: true,
    inLoop: false,
    repeats: 1,
    spent: { cost: 0 },
    recklessness: dice.chance(0.15) ? 0.02 : 0,
  };
  const routines = dice.several(1, 5, () => writer.write(scope, 2)).flat();
  const lines = [
    "program generated;",
    "type",
    ...indent(declarations),
    ...helpers,
    ...HELPERS,
    ...declare(scope.variables, [...scope.counters, "turn"]),
    ...routines,
    "begin { main }",
    "  read(a, b);",
    ...fill(globals, dice),
    // The compiled tier takes only code that has already run.
    `for turn := 1 to ${dice.pick([1, 3, 8])} do begin`,
    ...statements(scope, 3, 6, 14),
    "9: end;",
    ...indent(globals.map(({ name, type }) => `Show${type.name}(${name}); writeln;`)),
    "end.",
  ];
  return { source: lines.join("\n"), input: `${dice.between(-20, 20)} ${dice.below(100000)}\n` };
}

function declare(variables: Variable[], counters: string[]): string[] {
  return [
    "label 9;",
    "var",
    ...indent([
      ...variables.map(({ name, type }) => `${name}: ${type.name};`),
      `${counters.join(", ")}: integer;`,
    ]),
  ];
}

function fill(variables: Variable[], dice: Dice): string[] {
  return indent(variables.map(({ name, type }) => `Fill${type.name}(${name}, ${dice.below(50)});`));
}

class RoutineWriter {
  #count = 0;

  constructor(private readonly dice: Dice, private readonly freedoms: Freedoms) {}

  /** Adds a routine to `outer`. Its first parameter says how much deeper it may call itself. */
  write(outer: Scope, levels: number): string[] {
    const { dice } = this;
    const routine = this.#heading(outer);
    const { name, parameters, result } = routine;
    const locals = dice.several(
      1,
      3,
      (index) => ({ name: `${name}v${index}`, type: dice.pick(outer.types) }),
    );
    const own = result ? [...locals, { name: "Result", type: result }] : locals;
    const isPure = result !== undefined && !this.freedoms.ownOrderOfEvaluation;
    const inherited = outer.variables.map((variable) =>
      isPure ? { ...variable, isReadOnly: true } : variable
    );
    const scope: Scope = {
      ...outer,
      variables: [...inherited, ...parameters, ...locals],
      routines: [...outer.routines],
      isPure,
      isMain: false,
      spent: { cost: own.reduce((sum, { type }) => sum + 2 * cellsOf(type), 1) },
    };
    const nested = levels > 0
      ? dice.several(0, dice.below(3), () => this.write(scope, levels - 1)).flat()
      : [];
    scope.variables = [...inherited, ...parameters, ...own];
    const body = [
      ...fill(own, dice),
      ...statements(scope, 2, 2, 5),
      "9:",
      ...this.#recursion(scope, routine),
    ];
    outer.routines.push({ ...routine, cost: 3 * scope.spent.cost });
    const list = [
      "depth: integer",
      ...parameters.map(({ mode, name, type }) => `${mode}${name}: ${type.name}`),
    ].join("; ");
    const heading = result ? `function ${name}(${list}): ${result.name};` : `procedure ${name}(${list});`;
    return [heading, ...declare(locals, scope.counters), ...indent(nested), "begin", ...body, "end;"];
  }

  #heading(outer: Scope): Routine {
    const { dice } = this;
    const name = `R${++this.#count}`;
    const result = outer.isPure || dice.chance(0.5) ? dice.pick(outer.types) : undefined;
    // What a `const` parameter shows of a change to its argument is left open, so only pure functions have one.
    const special = result && !this.freedoms.ownOrderOfEvaluation ? "const " : "var ";
    const parameters = dice.several(0, 3, (index): Routine["parameters"][number] => {
      const mode = dice.chance(0.4) ? special : "";
      return { name: `${name}p${index}`, type: dice.pick(outer.types), mode, isReadOnly: mode === "const " };
    });
    return { name, parameters, result, cost: 0 };
  }

  #recursion(scope: Scope, routine: Routine): string[] {
    const { name, result } = routine;
    const again = this.dice.chance(0.3) ? call(scope, routine, 2)?.replace(/\(\d/, "(depth - 1") : undefined;
    const value = result && this.dice.chance(0.6) ? expression(scope, result, 3) : undefined;
    return indent([
      ...(value ? [`${name} := ${value};`] : []),
      ...(again ? [`if depth > 0 then ${result ? "Result := " : ""}${again};`] : []),
    ]);
  }
}
