import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { record } from "../../cli/grader/mod.ts";
import { asUtf16, inCodePage, inFolder, TIMES_SEVEN } from "../cli/command.ts";
import { gradeFiles, LAB, verdicts, within } from "./class.ts";

const CLASS = { "class/correct.pas": TIMES_SEVEN };

Deno.test("each verdict is given, and no submission disturbs another", async () => {
  const programs = {
    "compile-error.pas": "begin writeln(42 end.",
    "memory-limit.pas": "procedure p; begin p; write('') end; begin p end.",
    "missing.pdf": "%PDF",
    "output-limit.pas": "begin while true do writeln(42) end.",
    "pass.pas": TIMES_SEVEN,
    "runtime-error.pas": "var n: integer; begin readln(n); writeln(42); writeln(1 div (n - 6)) end.",
    "step-limit.vm": "again: jump again",
    "wrong-output.mep": "INPP\nCRCT 41\nIMPR\nPARA\n",
  };
  const limits = { steps: 1e6, output: 1000, depth: 1000 };
  const report = await gradeFiles({ ...LAB, ...within("class", programs) }, { limits, jobs: 2 });
  const names = Object.keys(programs).map((name) => name.split(".")[0]);
  assertEquals(Object.entries(verdicts(report)), names.map((name) => [name, name]));
});

Deno.test("the clock stops what the steps do not", async () => {
  const report = await gradeFiles({ ...LAB, "class/slow.vm": "a: jump a" }, {
    limits: { steps: 1e15, seconds: 0.05 },
  });
  assertEquals(verdicts(report), { slow: "time-limit" });
});

Deno.test("lab.json sets points, hiding, limits and comparison, for all cases or for some", async () => {
  const settings = `{
    // Comments and trailing commas are allowed.
    "points": 0.1, "dialect": "course",
    "cases": {
      "case2": { "points": 0.2, "comparison": "numbers" },
      "case*": { "points": 5, "hidden": true },
      "case10": { "limits": { "steps": 1 } },
    },
  }`;
  const lab = { "lab.json": settings, "a.out": "n 1", "case10.out": "n 1", "case2.out": "1" };
  const report = await gradeFiles({ ...within("lab", lab), "class/p.pas": 'begin writeln("n ", 1) end.' });
  const [{ score, maxScore, tests }] = report.submissions;
  assertEquals([score, maxScore], [0.3, 5.3]);
  assertEquals(tests.slice(1), [
    { name: "case2", verdict: "pass", score: 0.2, maxScore: 0.2, hidden: true },
    { name: "case10", verdict: "step-limit", score: 0, maxScore: 5, hidden: true },
  ]);
});

Deno.test("a mistake in lab.json is reported by key", async () => {
  const mistakes = {
    '{"limits": {"step": 5}}': "unknown key `limits.step`",
    '{"limits": {"steps": "5"}}': '`limits.steps` must be a whole number from 0 up, not "5"',
    '{"cases": {"six": {"points": -1}}}': "`cases.six.points` must be a number from 0 up",
    '{"cases": {"sixx": {}}}': "`cases.sixx` matches no case",
    '{"hidden": ["six"]}': '"cases": { "NAME": { "hidden": true } }',
    '{"comparison": "fuzzy"}': "`comparison` must be one of lines|exact|tokens|numbers",
    '{"version": 2}': "`version` must be 1",
    '{"reject": true}': "only a lab of compilers",
    '{\n"points": 1\n"hidden": true}': "on line 3",
    "{“points”: 2}": "curly quote",
    "": "ends before it is complete",
    "[]": "must be an object",
  };
  for (const [text, message] of Object.entries(mistakes)) {
    await assertRejects(() => gradeFiles({ ...LAB, ...CLASS, "lab/lab.json": text }), Error, message);
  }
});

Deno.test("a lab with no cases, or with a case that has no expected output, is refused", async () => {
  await assertRejects(() => gradeFiles({ ...CLASS, "lab/notes.md": "" }), Error, "no cases");
  await assertRejects(() => gradeFiles({ ...CLASS, "lab/six.in": "6" }), Error, "--record");
});

Deno.test("a lab's files are read as people save them", async () => {
  const guesses: string[] = [];
  const report = await gradeFiles({
    "lab/LAB.JSON": asUtf16('\ufeff{"comparison": "exact"}'),
    "lab/name.IN": asUtf16("\ufeffJosé\r\n"),
    "lab/name.Out": inCodePage("Olá José\r\n\x1a", "windows-1252"),
    "class/echo.PAS": "\ufeffvar s: string; begin readln(s); writeln('Olá ', s) end.",
  }, { onGuess: (_, encoding) => guesses.push(encoding) });
  assertEquals([verdicts(report), guesses], [{ echo: "pass" }, ["windows-1252"]]);
});

Deno.test("each run starts with the lab's files, in memory, and the same random numbers", () =>
  inFolder({
    ...within("lab", { "files/n.txt": "1\n", "a.in": "", "b.in": "" }),
    "p.pas": `var f: text; n: integer; begin assign(f, 'n.txt'); reset(f); readln(f, n); rewrite(f);
      writeln(f, n + 1); close(f); randomize; writeln(n, ' ', random(1000000)) end.`,
  }, async (folder) => {
    await record(folder.path("lab"), folder.path("p.pas"));
    assertStringIncludes(folder.read("lab/a.out"), "1 ");
    assertEquals([folder.read("lab/b.out"), folder.read("lab/files/n.txt")], [
      folder.read("lab/a.out"),
      "1\n",
    ]);
  }));

Deno.test("--record writes every .out file, or none", () =>
  inFolder({ "lab/a.in": "1", "lab/b.in": "two", "model.pas": TIMES_SEVEN }, async (folder) => {
    const { code, err } = await folder.pasvm("grade lab --record model.pas");
    assertEquals([code, folder.names("lab")], [1, ["a.in", "b.in"]]);
    assertStringIncludes(err, "failed on the case `b`");
    folder.write({ "lab/b.in": "2" });
    assertEquals((await folder.pasvm("grade lab model.pas --record model.pas")).code, 0);
    assertEquals([folder.read("lab/a.out"), folder.read("lab/b.out")], ["7\n", "14\n"]);
  }));
