// The Pascal bodies for the web EWVM against the VM's own instructions, on many values.

import { assert, assertEquals } from "@std/assert";
import { compile, type Dialect, type Target } from "../../compiler/mod.ts";
import { run } from "../../vm/mod.ts";
import { Dice } from "../fuzz/dice.ts";

const CASES = 600;

/** Runs `statement` once for each line of values, on both targets. */
function bothTargets(
  variables: string,
  statement: string,
  line: (dice: Dice) => unknown[],
  dialect?: Dialect,
) {
  const dice = new Dice(1);
  const input = Array.from({ length: CASES }, () => line(dice).join(" ") + "\n").join("");
  const source = `program p(input, output); var ${variables}; i: integer;
    begin for i := 1 to ${CASES} do begin ${statement} end end.`;
  const outputOn = (target: Target) => {
    // Each read starts the strict machine's count of steps afresh.
    const { output, error } = run(compile(source, { target, dialect }).assembly!, {
      input,
      strictEwvm: target === "ewvm",
    });
    assertEquals(error, undefined);
    return output.trimEnd().split("\n");
  };
  const lines = [outputOn("ewvm"), outputOn("pasvm")];
  assertEquals(lines.map(({ length }) => length), [CASES, CASES]);
  return lines;
}

function someReal(dice: Dice): number {
  return dice.pick([1, 1, -1]) * dice.pick([
    dice.below(100_000) / 1000,
    dice.below(10_000) / 8,
    dice.below(1000) / dice.between(1, 1000),
    dice.below(1e9) / 7 * 10 ** dice.between(-30, 20),
    10 ** dice.between(-8, 20),
  ]);
}

function assertSame([onEwvm, onPasvm]: string[][]) {
  onEwvm.forEach((line, index) => assertEquals(line, onPasvm[index]));
}

Deno.test("reals are written alike", () => {
  const values = (dice: Dice) => [someReal(dice), dice.below(26), dice.pick([0, 1, 2, 2, 3, 12])];
  assertSame(bothTargets("x: real; w, d: integer", "readln(x, w, d); writeln(x, x:w, '|', x:w:d)", values));
});

Deno.test("reals are written alike in ISO Pascal", () => {
  const values = (dice: Dice) => [dice.between(-1e7, 1e7) / 7, dice.between(1, 18), dice.between(1, 5)];
  assertSame(
    bothTargets("x: real; w, d: integer", "readln(x, w, d); writeln(x:w, '|', x:w:d)", values, "iso"),
  );
});

Deno.test("roots and rounding are exact", () => {
  const statement =
    "readln(x); root := sqrt(abs(x)); writeln(root, ' ', round(x / 1e15 * 1e-14), ' ', frac(x):0:9)";
  assertSame(bothTargets("x, root: real", statement, (dice) => [someReal(dice)]));
});

Deno.test("exp, ln and arctan are right to 15 digits", () => {
  const statement = "readln(x); writeln(exp(x / (1 + abs(x) / 600)), ' ', ln(abs(x) + 1e-9), ' ', arctan(x))";
  const [found, wanted] = bothTargets("x: real", statement, (dice) => [someReal(dice)], "course")
    .map((lines) => lines.join(" ").split(" ").map(Number));
  found.forEach((value, index) =>
    assert(
      Math.abs(value - wanted[index]) <= 1e-15 * Math.abs(wanted[index]),
      `${value} for ${wanted[index]}`,
    )
  );
});

Deno.test("bit operations agree", () => {
  const operand = (dice: Dice) => dice.between(-3, 3) * 2 ** dice.below(40) + dice.between(-300, 300);
  const statement =
    "readln(a, b, n); writeln(a and b, ' ', a or b, ' ', a xor b, ' ', a shl n, ' ', abs(a) shr n)";
  assertSame(
    bothTargets("a, b: int64; n: byte", statement, (dice) => [operand(dice), operand(dice), dice.below(10)]),
  );
});

Deno.test("sets agree", () => {
  const statement = `readln(m, n, k);
    case k of 0: a := a + [m..n]; 1: a := a - [m..n]; 2: a := a * (b + [m..n]); 3: b := b + [m, n]; 4: b := b - a end;
    for k := 0 to 20 do write(ord(k in a), ord(k in b));
    writeln(a = b, a <= b, a >= b)`;
  const values = (dice: Dice) => [dice.below(21), dice.below(21), dice.below(5)];
  assertSame(bothTargets("a, b: set of byte; m, n, k: integer", statement, values));
});
