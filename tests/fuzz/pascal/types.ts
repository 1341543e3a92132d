// The types of a generated program, each with procedures that fill a variable of it and print one.

import type { Dice } from "../dice.ts";

export type Type =
  | { kind: "integer" | "enumeration"; name: string; low: number; high: number }
  | { kind: "boolean" | "char" | "real" | "string"; name: string }
  | { kind: "set"; name: string; low: number; high: number }
  | { kind: "array"; name: string; low: number; high: number; element: Type }
  | { kind: "dynamic" | "pointer"; name: string; element: Type }
  | { kind: "record"; name: string; fields: { name: string; type: Type }[] };

export const INTEGER: Type = { kind: "integer", name: "integer", low: -(2 ** 31), high: 2 ** 31 - 1 };

const SCALARS: Type[] = [
  INTEGER,
  { kind: "integer", name: "byte", low: 0, high: 255 },
  { kind: "integer", name: "shortint", low: -128, high: 127 },
  { kind: "integer", name: "smallint", low: -32768, high: 32767 },
  { kind: "integer", name: "word", low: 0, high: 65535 },
  { kind: "integer", name: "int64", low: -(2 ** 40), high: 2 ** 40 },
  { kind: "integer", name: "Small", low: -3, high: 12 },
  { kind: "enumeration", name: "Colour", low: 0, high: 4 },
  { kind: "boolean", name: "boolean" },
  { kind: "char", name: "char" },
  { kind: "real", name: "real" },
  { kind: "string", name: "string" },
  { kind: "string", name: "Short" },
  { kind: "set", name: "Digits", low: 0, high: 9 },
  { kind: "set", name: "Bytes", low: 0, high: 255 },
];

export const COLOURS = ["red", "green", "blue", "cyan", "grey"];

const FIXED_DECLARATIONS = [
  "Small = -3..12;",
  `Colour = (${COLOURS.join(", ")});`,
  "Short = string[5];",
  "Digits = set of 0..9;",
  "Bytes = set of byte;",
];

/** Keeps a variable, and so the cost of filling and printing it, small. */
const MOST_CELLS = 40;

export function partsOf(type: Type): Type[] {
  return type.kind === "record"
    ? type.fields.map((field) => field.type)
    : "element" in type
    ? [type.element]
    : [];
}

/** An upper bound on the scalars that a variable of the type holds or reaches. */
export function cellsOf(type: Type): number {
  const count = type.kind === "array" ? type.high - type.low + 1 : type.kind === "dynamic" ? 4 : 1;
  return Math.max(1, count * partsOf(type).reduce((sum, part) => sum + cellsOf(part), 0));
}

export function generateTypes(dice: Dice): { types: Type[]; declarations: string[]; routines: string[] } {
  const types = [INTEGER, INTEGER, ...SCALARS.filter(() => dice.chance(0.6))];
  const declarations = [...FIXED_DECLARATIONS];
  for (let number = dice.between(2, 6); number > 0; number--) {
    const [type, definition] = structure(dice, `T${number}`, types);
    if (cellsOf(type) > MOST_CELLS) continue;
    types.push(type, type);
    declarations.push(`${type.name} = ${definition};`);
  }
  return { types, declarations, routines: [...new Set(types)].flatMap(helpersOf) };
}

function structure(dice: Dice, name: string, types: Type[]): [Type, string] {
  const element = dice.chance(0.25) ? INTEGER : dice.pick(types);
  const low = dice.between(-3, 3);
  const high = low + dice.below(7);
  const fields = dice.several(1, 4, (index) => ({ name: `${name}f${index}`, type: dice.pick(types) }));
  const fieldList = fields.map((field) => `${field.name}: ${field.type.name}`).join("; ");
  return dice.weighted<[Type, string]>([
    [3, () => [{ kind: "array", name, low, high, element }, `array[${low}..${high}] of ${element.name}`]],
    [3, () => [{ kind: "record", name, fields }, `record ${fieldList} end`]],
    [1, () => [{ kind: "dynamic", name, element }, `array of ${element.name}`]],
    [1, () => [{ kind: "pointer", name, element }, `^${element.name}`]],
  ]);
}

/** `Fill` gives every part a value that depends on `n`: a pointer is never nil, nor a dynamic array empty. */
function helpersOf(type: Type): string[] {
  const [fill, show] = helperBodies(type);
  return [
    [
      `procedure Fill${type.name}(var v: ${type.name}; n: integer);`,
      "var i: integer;",
      "begin",
      `  ${fill}`,
      "end;",
    ],
    [`procedure Show${type.name}(v: ${type.name});`, "var i: integer;", "begin", `  ${show}`, "end;"],
  ].flat();
}

function helperBodies(type: Type): [fill: string, show: string] {
  const write = "write(v, ' ')";
  switch (type.kind) {
    case "integer":
      return [
        `v := ${Math.max(type.low, -50)} + n * 7 mod ${Math.min(type.high - type.low + 1, 120)}`,
        write,
      ];
    case "enumeration":
      return ["v := Colour(n mod 5)", write];
    case "boolean":
      return ["v := odd(n)", write];
    case "char":
      return ["v := chr(97 + n mod 26)", write];
    case "real":
      return ["v := n / 8", "write(v:0:3, ' ')"];
    case "string":
      return ["v := copy('the quick fox', 1 + n mod 9, 1 + n mod 4)", write];
    case "set":
      return [
        "v := [n mod 10, 2..byte(n mod 6)]",
        `for i := 0 to ${type.high} do if i in v then write(i, ',')`,
      ];
    case "pointer":
      return [`new(v); Fill${type.element.name}(v^, n)`, `Show${type.element.name}(v^)`];
    case "record":
      return [
        type.fields.map((field, index) => `Fill${field.type.name}(v.${field.name}, n + ${index})`).join("; "),
        type.fields.map((field) => `Show${field.type.name}(v.${field.name})`).join("; "),
      ];
    default: {
      const each = "for i := low(v) to high(v) do";
      const sizing = type.kind === "dynamic" ? "setlength(v, 1 + n mod 4); " : "";
      return [
        `${sizing}${each} Fill${type.element.name}(v[i], n + i + 3)`,
        `${each} Show${type.element.name}(v[i])`,
      ];
    }
  }
}
