import { assertEquals, assertMatch } from "@std/assert";
import { debugging } from "./debugging.ts";

const SUMS = `program sums;
var total, i: integer;
function sum(n: integer): integer;
var rest: integer;
begin
  rest := 0;
  if n > 1 then
    rest := sum(n - 1);
  sum := n + rest
end;
begin
  total := 0;
  for i := 1 to 3 do
    total := total + sum(i);
  writeln(total);
  total := 1 div (total - 10)
end.`;

for (const target of [undefined, "ewvm", "mepa"] as const) {
  const on = ` (${target ?? "pasvm"})`;

  Deno.test(`a routine's breakpoint stops at its first statement, in each call${on}`, async () => {
    const pasvm = debugging(SUMS, { target });
    assertEquals(await pasvm("break SUM"), ["Breakpoint 1 at t:6"]);
    assertEquals(await pasvm("c"), ["Breakpoint 1, sum(n = 1) at t:6", "6 rest := 0;"]);
    assertEquals(await pasvm("c; ; bt"), ["#0 sum(n = 1) at t:6", "#1 sum(n = 2) at t:8", "#2 sums at t:14"]);
    assertEquals(await pasvm("up; locals"), ["sum = 0", "n = 2", "rest = 0"]);
    assertEquals(await pasvm("delete 1; finish"), [
      "sum(n = 2) at t:8",
      "8 rest := sum(n - 1);",
      "Value returned: 1",
    ]);
  });

  Deno.test(`next passes over a call, step enters it, and back retraces both${on}`, async () => {
    const pasvm = debugging(SUMS, { target });
    await pasvm("b 14; c; d");
    assertEquals(await pasvm("next"), ["13 for i := 1 to 3 do"]);
    assertEquals(await pasvm("p total"), ["total = 1"]);
    assertEquals(await pasvm("n; step"), ["sum(n = 2) at t:3", "3 function sum(n: integer): integer;"]);
    assertEquals(await pasvm("s; s; back 3"), ["sums at t:14", "14 total := total + sum(i);"]);
    assertEquals(await pasvm("back 2; p total"), ["total = 0"]);
    assertEquals((await pasvm("back 99"))[0], "At the start of the program.");
  });

  Deno.test(`an error stops the program with its state intact${on}`, async () => {
    const pasvm = debugging(SUMS, { target });
    assertEquals((await pasvm("continue")).slice(0, 2), [
      "10",
      "t:16: error[division-by-zero]: division by zero",
    ]);
    assertEquals(await pasvm("print total"), ["total = 10"]);
    assertMatch((await pasvm("step"))[0], /has ended/);
    assertEquals(await pasvm("back; back"), ["15 writeln(total);"]);
  });
}

Deno.test("a watch reports each change, forwards and back, and ends with its routine", async () => {
  const pasvm = debugging(SUMS);
  assertEquals(await pasvm("s; watch total; c; c"), [
    "Watch 1: total",
    "Old value = 1",
    "New value = 4",
    "13 for i := 1 to 3 do",
  ]);
  assertEquals((await pasvm("back")).slice(1, 3), ["Old value = 4", "New value = 1"]);
  assertEquals((await pasvm("delete; b sum; c; d; w rest; c")).slice(1, 3), [
    "Old value = 0",
    "New value = 3",
  ]);
  assertEquals((await pasvm("c"))[0], "Watch 3: rest is removed: its routine has returned.");
  assertEquals(await pasvm("info"), ["No breakpoints or watches."]);
});

Deno.test("a breakpoint moves to the next line with code, and outlives `run`", async () => {
  const pasvm = debugging(SUMS);
  assertEquals(await pasvm("b t:11"), ["Breakpoint 1 at t:12"]);
  assertEquals((await pasvm("c; c; run"))[0], "Breakpoint 1, sums at t:12");
  assertEquals((await pasvm("list"))[5], "*> 12 total := 0;");
  assertEquals(await pasvm(""), ["17 end."]);
});

Deno.test("a routine with no variables stops before its first statement, and not again round a loop", async () => {
  const pasvm = debugging(
    "var n: integer;\nprocedure p;\nbegin\nrepeat n := n + 1 until n = 3;\nn := 9\nend;\nbegin p end.",
  );
  assertEquals(await pasvm("b p; c; p n"), ["n = 0"]);
  assertMatch((await pasvm("c"))[0], /^The program ended with exit code 0/);
});

Deno.test("mistaken commands are answered with the cause", async () => {
  const pasvm = debugging(SUMS);
  const answers = {
    "contineu": "There is no command `contineu`. Did you mean `continue`?",
    "st": "`st` could be step or stepi or stack.",
    "break summs": "There is no routine or label `summs`. Did you mean `sums`?",
    "break 99": "There is no code on line 99 or after it.",
    "print totl": "There is no variable `totl` here. Did you mean `total`?",
    "print total[1]": "Only an array or a string can be indexed.",
    "step -1": "Expected a positive number but found `-1`.",
    "delete 7": "There is no breakpoint or watch 7.",
    "back": "This is the start of the program.",
    "finish": "The main program has no caller to return to: try `continue`.",
  };
  for (const [command, answer] of Object.entries(answers)) assertEquals(await pasvm(command), [answer]);
});

Deno.test("hand-written assembly is followed by its own lines and labels", async () => {
  const pasvm = debugging("pushi 4\npusha Double\ncall\nstop\ndouble: pushl -1\ndup 1 add\nreturn", {
    language: "vm",
  });
  assertEquals((await pasvm("b 1; c"))[0], "Breakpoint 1, main at t:1");
  assertEquals(await pasvm("b DOUBLE; c; si 2"), ["6 dup 1 add", "=> add"]);
  assertEquals(await pasvm("stack"), ["sp = 3, fp = 1", "double:", "2 4", "fp 1 4", "main:", "0 4"]);
  assertEquals(await pasvm("si; backi; p stack"), ["stack = (4, 4, 4)"]);
});

Deno.test("hand-written MEPA is too", async () => {
  const pasvm = debugging("INPP\nCRCT 5\nCHPR P,0\nPARA\nP: ENPR 1\nCRVL 1,-5\nIMPR\nRTPR 1\nFIM", {
    language: "mepa",
  });
  assertEquals(await pasvm("b 7; c; bt"), ["#0 P at t:7", "#1 main at t:3"]);
  assertEquals(await pasvm("finish"), ["5", "main at t:4", "4 PARA"]);
});

const OTHER_LANGUAGES = {
  rascal:
    "program p; var g: integer;\nprocedure bump(by: integer);\nbegin\ng := g + by\nend;\nbegin g := 1; bump(2) end.",
  pl0: "var g;\nprocedure bump; var by;\nbegin by := 2;\ng := g + by\nend;\nbegin g := 1; call bump end.",
} as const;

for (const [language, source] of Object.entries(OTHER_LANGUAGES)) {
  Deno.test(`${language} has lines, routines and variables`, async () => {
    const pasvm = debugging(source, { language: language as keyof typeof OTHER_LANGUAGES });
    assertEquals(await pasvm("b 4; c; p g + by"), ["g + by = 3"]);
    assertMatch((await pasvm("bt"))[0], /^#0 bump/);
  });
}

Deno.test("a loop that is all on one line stops each time round", async () => {
  const pasvm = debugging("int n = 0\nwhile (n < 3) { n = n + 1 }\nprint(n)", { language: "minic" });
  assertEquals(await pasvm("b 2; c; c; c; p n"), ["n = 1"]);
  assertEquals(await pasvm("c; p n"), ["n = 2"]);
});

Deno.test("a count makes continue pass breakpoints", async () => {
  assertEquals(await debugging(SUMS)("b 14; continue 3; p i"), ["i = 3"]);
});

Deno.test("a program that has ended has no calls to show", async () => {
  assertEquals(await debugging("begin write(1) end.")("c; bt"), [
    "The program has ended: go `back`, or `run` it again.",
  ]);
});
