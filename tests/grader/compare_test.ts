import { assertEquals } from "@std/assert";
import { type Comparison, firstDifference } from "../../cli/grader/compare.ts";
import { excerptAt } from "../../cli/grader/excerpts.ts";

const TABLE: [Comparison, string, string[], string[]][] = [
  // The comparison, the expected output, outputs that agree with it, and outputs that do not.
  [{ mode: "lines" }, "a b\n\nc\n", ["a b \r\n \r\nc", "a b\r\rc\n\n"], [
    "a  b\n\nc",
    "a b\nc",
    " a b\n\nc",
    "a b\n\nC",
    "",
  ]],
  [{ mode: "lines" }, "é\n", ["e\u0301"], ["e", "é\nmore"]],
  [{ mode: "exact" }, "a\n", ["a\n"], ["a", "a \n", "a\r\n"]],
  [{ mode: "tokens" }, "1 2\n3\n", [" 1\n2   3"], ["1 23", "1 2 3 4", "1 2 3.0"]],
  [{ mode: "lines", ignoreCase: true }, "TRUE É\n", ["true é"], ["true e"]],
  [{ mode: "numbers" }, "3 -4 2.5\n", ["n1? Sum=3, low: -4; mean 2.50E+00."], [
    "3 4 2.5",
    "3-4 2.5",
    "3 -4",
    "3 -4 2.51",
  ]],
  [{ mode: "numbers" }, "9007199254740993", ["n = 9007199254740993"], ["9007199254740992"]],
  [{ mode: "lines", tolerance: 0.01 }, "mean=3.14\n", ["mean=3.15", "mean=3.1416"], [
    "mean=3.16",
    "sum=3.14",
    "mean= 3.14",
  ]],
  [{ mode: "tokens", tolerance: 2 }, "10 10.0", ["10 11", "10.0 8.5"], ["11 10.0", "10.5 10.0"]],
  [{ mode: "tokens", relativeTolerance: 1e-3 }, "1000.0 0.5", ["1000.9 0.5"], ["1002.0 0.5", "1000.0 0.501"]],
];

for (const [comparison, expected, agreeing, differing] of TABLE) {
  Deno.test(`comparing with ${JSON.stringify(expected)} by ${JSON.stringify(comparison)}`, () => {
    const agrees = (actual: string) => firstDifference(expected, actual, comparison) === undefined;
    assertEquals([...agreeing, ...differing].filter(agrees), agreeing);
  });
}

function shown(expected: string, actual: string, mode: Comparison["mode"] = "lines") {
  return firstDifference(expected, actual, { mode })!.map((place) => Object.values(excerptAt(place, "en")));
}

Deno.test("the first difference is shown with its invisible characters", () => {
  assertEquals(shown("a\nb c\nd", "a\nb\t\u200b\x1bc\nd"), [[2, "b", "·c↵"], [2, "b", "→<U+200B>␛c↵"]]);
  assertEquals(shown("a\n", "a", "exact"), [[1, "a", "↵"], [1, "a", "[end of output]"]]);
});

Deno.test("a long line is cut around the difference, and the cuts are marked as ours", () => {
  const [, [, before, from]] = shown("x".repeat(1000), `${"x".repeat(500)}${"y".repeat(500)}`);
  assertEquals([before, from], [`[…cut by pasvm]${"x".repeat(40)}`, `${"y".repeat(60)}[…cut by pasvm]`]);
});
