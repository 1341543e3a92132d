import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { asUtf16, bytesOf, inCodePage, inFolder, listenTo, NOT_ON_WINDOWS, TIMES_SEVEN } from "./command.ts";

const ECHO = "var s: string; begin readln(s); writeln('Olá ', s) end.";

Deno.test("source, text and bytecode run alike", () =>
  inFolder({ "times.pas": TIMES_SEVEN }, async (folder) => {
    assertEquals(await folder.pasvm("build times.pas"), { code: 0, out: "", err: "" });
    await folder.pasvm("asm times.vm");
    await folder.pasvm("disasm times.pvb -o again.vm");
    await folder.pasvm("build times.pas --emit bytecode --strip -o nameless");
    for (const name of ["times.pas", "times.vm", "times.pvb", "again.vm", "nameless"]) {
      assertEquals(
        await folder.pasvm(`run ${name}`, { input: "6\n" }),
        { code: 0, out: "42\n", err: "" },
        name,
      );
    }
  }));

Deno.test("`-` is standard input, and then the product goes to standard output", () =>
  inFolder({}, async (folder) => {
    const { out: assembly } = await folder.pasvm("build -", { input: "begin writeln(6 * 7) end." });
    assertEquals((await folder.pasvm("run -", { input: assembly })).out, "42\n");
    assertEquals(folder.names(), []);
  }));

Deno.test("each way to end has its exit code, and output before it is kept", async () => {
  const endings = [
    ["halt(5)", 5, "a", /^$/],
    ["n := ", 1, "", /^p\.pas:1:\d+: error/],
    ["read(n)", 2, "a", /input ended/],
    ["while true do", 3, "a", /1000 steps/],
  ] as const;
  for (const [statement, code, out, complaint] of endings) {
    const source = `var n: integer; begin n := 1; write(chr(96 + n)); ${statement} end.`;
    const result = await inFolder(
      { "p.pas": source },
      (folder) => folder.pasvm("run p.pas --max-steps 1000"),
    );
    assertEquals([result.code, result.out], [code, out]);
    assertMatch(result.err, complaint);
  }
});

Deno.test("build says when the web EWVM could not run its code", () =>
  inFolder({ "p.pas": "var x: real; begin read(x); writeln(x:8:2) end." }, async (folder) => {
    assertStringIncludes((await folder.pasvm("build p.pas")).err, "--target ewvm");
    assertEquals((await folder.pasvm("build p.pas --target ewvm")).err, "");
    assertEquals((await folder.pasvm("run p.pas --strict-ewvm", { input: "2.5\n" })).out, "    2.50\n");
  }));

Deno.test("check goes through every file, and gives editors JSON", () =>
  inFolder({ "good.pas": TIMES_SEVEN, "bad.pas": "begin\n  x := 1\nend." }, async (folder) => {
    assertEquals(await folder.pasvm("check good.pas --json"), { code: 0, out: "[]\n", err: "" });
    assertEquals((await folder.pasvm("check bad.pas good.pas")).code, 1);
    const { code, out } = await folder.pasvm("check absent.pas bad.pas --json");
    const places = JSON.parse(out).map((
      { file, line, column }: Record<string, unknown>,
    ) => [file, line, column]);
    assertEquals([code, places], [64, [["absent.pas", 0, 0], ["bad.pas", 2, 3]]]);
  }));

Deno.test("a failed build or asm leaves the earlier output whole", () =>
  inFolder({ "p.pas": "begin x end.", "p.vm": "earlier text", "p.pvb": "earlier bytes" }, async (folder) => {
    assertEquals([(await folder.pasvm("build p.pas")).code, (await folder.pasvm("asm p.vm")).code], [1, 1]);
    assertEquals([folder.read("p.vm"), folder.read("p.pvb")], ["earlier text", "earlier bytes"]);
    assertEquals(folder.names(), ["p.pas", "p.pvb", "p.vm"]);
  }));

Deno.test(
  "no command overwrites its input, under any name",
  NOT_ON_WINDOWS,
  () =>
    inFolder({ "p.vm": TIMES_SEVEN }, async (folder) => {
      Deno.symlinkSync("p.vm", folder.path("soft"));
      Deno.linkSync(folder.path("p.vm"), folder.path("hard"));
      for (const output of ["", "-o ./p.vm", "-o soft", "-o hard"]) {
        const { code, err } = await folder.pasvm(`build p.vm --lang pascal ${output}`);
        assertEquals([code, folder.read("p.vm")], [64, TIMES_SEVEN]);
        assertStringIncludes(err, "it is an input of this command");
      }
    }),
);

Deno.test("programs and their input are decoded alike, and a guess is told", () =>
  inFolder(
    { "OLD.PAS": inCodePage(ECHO, "windows-1252"), "echo.txt": asUtf16(`\ufeff${ECHO}`) },
    async (folder) => {
      const guessed = await folder.pasvm("run OLD.PAS", { input: inCodePage("Иван\r\n", "windows-1251") });
      assertEquals(guessed.out, "Olá Иван\n");
      assertMatch(guessed.err, /OLD\.PAS.*windows-1252.*<stdin>.*windows-1251/s);
      const input = asUtf16("\ufeffJosé");
      assertEquals(await folder.pasvm("run echo.txt", { input }), { code: 0, out: "Olá José\n", err: "" });
      assertEquals((await folder.pasvm("check OLD.PAS --encoding windows-1252")).err, "");
    },
  ));

Deno.test("a file in no known language asks for --lang", () =>
  inFolder({ "notes": "Dear teacher" }, async (folder) => {
    const { code, err } = await folder.pasvm("run notes");
    assertEquals(code, 64);
    assertStringIncludes(err, "--lang");
  }));

Deno.test("a program holds a conversation through pipes", () =>
  inFolder(
    { "p.pas": "var n: integer; begin write('n? '); readln(n); writeln(n + 1) end." },
    async (folder) => {
      const child = folder.start("run p.pas");
      const [output, input] = [listenTo(child.stdout), child.stdin.getWriter()];
      await output.until("n? ");
      await input.write(bytesOf("41\n"));
      await output.until("42\n");
      assertEquals((await child.status).code, 0);
      await Promise.all([output.close(), input.close(), child.stderr.cancel()]);
    },
  ));

Deno.test("a closed pipe ends an endless writer quietly", () =>
  inFolder({ "p.pas": "begin while true do writeln('y') end." }, async (folder) => {
    const child = folder.start("run p.pas");
    const output = listenTo(child.stdout);
    await output.until("y\n");
    await Promise.all([output.close(), child.stdin.close()]);
    assertEquals([await new Response(child.stderr).text(), (await child.status).code], ["", 0]);
  }));

Deno.test(
  "--watch runs again on a save, even while the last run loops",
  NOT_ON_WINDOWS,
  () =>
    inFolder({ "p.pas": "begin writeln('first'); while true do end." }, async (folder) => {
      const child = folder.start("run p.pas --watch --timeout 60");
      const [output, notes] = [listenTo(child.stdout), listenTo(child.stderr)];
      await output.until("first");
      folder.write({ "p.pas": "begin writeln('second'); halt(4) end." });
      await output.until("second");
      await notes.until("exit code 4");
      child.kill();
      assertEquals((await child.status).code, 0);
      await Promise.all([output.close(), notes.close(), child.stdin.close()]);
    }),
);

Deno.test("--automaton reads its tables as people save them, and names a faulty row", () =>
  inFolder({
    "tables/KEYWORDS.CSV": asUtf16("\ufeffKeyword|Type\r\n"),
    "tables/state_map.csv": "\ufeffName|Type|Output\rstart|0\rdone|2|digit\r\x1a",
    "tables/transitions.csv": "CurrentState|Input|NextState|Direction\nstart|digito|done|F",
    "text": "7",
  }, async (folder) => {
    assertEquals(await folder.pasvm("build text --automaton tables"), {
      code: 0,
      out: "7 , digit\n",
      err: "",
    });
    folder.write({
      "tables/transitions.csv": "CurrentState|Input|NextState|Direction\nstart|digito|nowhere|F",
    });
    const { code, err } = await folder.pasvm("build text --automaton tables");
    assertEquals(code, 1);
    assertMatch(err, /transitions\.csv:2.*\n.*start\|digito\|nowhere/);
  }));

Deno.test("MEPA code has comments only when they are asked for", () =>
  inFolder({ "times.pas": TIMES_SEVEN }, async (folder) => {
    const { out: plain } = await folder.pasvm("build times.pas --target mepa -o -");
    const { out: annotated } = await folder.pasvm("build times.pas --target mepa --annotate -o -");
    assertStringIncludes(annotated, "; @line 3: readln(n);");
    assertEquals(plain.split("\n"), annotated.split("\n").filter((line) => !line.startsWith(";")));
  }));
