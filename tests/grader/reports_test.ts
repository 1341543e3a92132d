import { assertEquals, assertFalse, assertNotMatch, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { grade, toCsv, toGradescope, toHtml, toJson, toJunit } from "../../cli/grader/mod.ts";
import { toTable } from "../../cli/grader/reports/mod.ts";
import { ROOT } from "../../scripts/tools.ts";
import { inFolder, NOT_ON_WINDOWS, TIMES_SEVEN } from "../cli/command.ts";
import { gradeFiles, LAB, verdicts } from "./class.ts";

const FORMATS = [
  toCsv,
  toGradescope,
  toHtml,
  toJson,
  toJunit,
  (report: Parameters<typeof toTable>[0]) => toTable(report, { locale: "en", colour: false, details: true }),
];

Deno.test("the sample class gets its marks, and its lab agrees with the model solution", async () => {
  const folder = join(ROOT, "examples", "labs", "programs");
  const { submissions } = await grade(join(folder, "lab"), join(folder, "submissions"));
  assertEquals(submissions.map(({ name, score }) => `${name} ${score}`), [
    "chatty 0",
    "correct 6",
    "endless-loop 5",
    "missing-semicolon 0",
    "off-by-one 0",
    "small-array 3",
    "two-programs 0",
  ]);
  const model = await grade(join(folder, "lab"), join(folder, "solution.pas"));
  assertEquals(verdicts(model), { solution: "pass pass pass pass pass" });
});

Deno.test("students' text stays text in every report", NOT_ON_WINDOWS, async () => {
  const program = "begin writeln('<script>&\"]]>', #27'[2J', #0, #155) end.";
  const report = await gradeFiles({ ...LAB, 'class/=1+1,"<img>\x1b[2J.pas': program });
  for (const format of FORMATS) assertNotMatch(format(report), /[^\P{Cc}\r\n]/u);
  for (const format of [toHtml, toJunit]) {
    assertNotMatch(format(report), /<script|<img|]]>/);
    assertStringIncludes(format(report), "&lt;script&gt;&amp;&quot;]]&gt;␛[2J␀");
  }
  assertEquals(
    toCsv(report),
    `\ufeffname,id,score,maxScore,six,message\r\n"'=1+1,""<img>␛[2J",,0,1,wrong-output,\r\n`,
  );
});

Deno.test("a hidden case shows only its verdict, unless the teacher asks; to Gradescope, never more", async () => {
  const files = {
    "lab/a.in": "classified\n",
    "lab/a.out": "confidential\n",
    "lab/lab.json": '{"hidden": true}',
    "class/echo.pas": "var s: string; begin readln(s); writeln(s) end.",
    "class/reads-number.pas": TIMES_SEVEN,
  };
  const report = await gradeFiles(files);
  for (const format of FORMATS) assertNotMatch(format(report), /lassified|onfidential/);
  const full = await gradeFiles(files, { showHidden: true });
  assertStringIncludes(toHtml(full), "classified");
  assertNotMatch(toGradescope(full), /lassified|onfidential/);
});

Deno.test("Gradescope gets a score and plain text for each case", async () => {
  const results = JSON.parse(
    toGradescope(await gradeFiles({ ...LAB, "class/p.pas": "begin write(41) end." })),
  );
  assertEquals([results.score, results.tests], [0, [{
    name: "six",
    name_format: "text",
    score: 0,
    max_score: 1,
    status: "failed",
    output: "wrong-output\nexpected, line 1: 42\ngot, line 1:      41\n                   ^",
    output_format: "text",
    visibility: "visible",
  }]]);
});

Deno.test("given a class, Gradescope's message says whose it is", async () => {
  const report = await gradeFiles({ ...LAB, "class/correct.pas": TIMES_SEVEN, "class/empty/": "" });
  assertEquals(JSON.parse(toGradescope(report)).output, "empty: the submission holds no files");
});

Deno.test("the command writes the same reports however many jobs it uses", () =>
  inFolder({ ...LAB, "class/a.pas": TIMES_SEVEN, "class/b.vm": "pop 1" }, async (folder) => {
    const reports = async (jobs: number) => {
      const { code, out } = await folder.pasvm(
        `grade lab class -j ${jobs} --json r.json --html r.html --junit r.xml`,
      );
      return [code, out, ...["r.json", "r.html", "r.xml"].map((name) => folder.read(name))];
    };
    const first = await reports(1);
    assertEquals([first[0], await reports(3)], [1, first]);
    const { code, out } = await folder.pasvm("grade lab class/a.pas --json -");
    assertEquals([code, JSON.parse(out).submissions[0].score], [0, 1]);
  }));

Deno.test("a report replaces neither the lab nor a submission", () =>
  inFolder({ ...LAB, "lab/lab.json": "{}", "class/a/main.pas": TIMES_SEVEN }, async (folder) => {
    for (const path of ["lab/lab.json", "lab/six.out", "class/a/main.pas"]) {
      assertEquals((await folder.pasvm(`grade lab class --json ${path}`)).code, 64);
      assertFalse(folder.read(path).includes("submissions"));
    }
  }));
