import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { inFolder, listenTo, TIMES_SEVEN } from "../cli/command.ts";

const FILES = { "seven.pas": TIMES_SEVEN, "six.in": "6\n" };

Deno.test("debug takes piped commands, for source, assembly and bytecode alike", () =>
  inFolder(FILES, async (folder) => {
    await folder.pasvm("build seven.pas");
    await folder.pasvm("asm seven.vm");
    for (const file of ["seven.pas", "seven.vm", "seven.pvb"]) {
      const { code, out } = await folder.pasvm(`debug ${file} --input six.in`, {
        input: "b 4\r\nc\r\np n\r\nc",
      });
      assertEquals(code, 0);
      assertMatch(
        out,
        /at seven.pas:4\n4 +writeln\(n \* 7\)\n\(pasvm\) p n\nn = 6\n\(pasvm\) c\n42\nThe program ended/,
      );
    }
    Deno.removeSync(folder.path("seven.pas"));
    const { out } = await folder.pasvm("debug seven.pvb", { input: "si\nc\n" });
    assertMatch(out, /start of seven.pvb[^]*--input FILE[^]*input ended/);
  }));

Deno.test("--trace has a line for each step, and --stats counts them", () =>
  inFolder(FILES, async (folder) => {
    const { code, out, err } = await folder.pasvm("run seven.pas --input six.in --trace --stats");
    assertEquals([code, out], [0, "42\n"]);
    const [trace, stats] = err.split(/^(?=steps)/m);
    assertMatch(trace, /seven.pas:4 +mul +\[6 42\]/);
    assertMatch(
      stats,
      new RegExp(`^steps +${trace.trimEnd().split("\n").length}\npeak stack +\\d+ cells\npeak heap`),
    );
    assertMatch(stats, /hottest lines\n.*% +\d+ +seven.pas:[34] /);
  }));

Deno.test("a trace ends with the instruction that failed, in MEPA too", () =>
  inFolder({ "zero.mep": "INPP\nCRCT 1\nCRCT 0\nDIVI\nPARA\nFIM\n" }, async (folder) => {
    const { code, err } = await folder.pasvm("run zero.mep --trace");
    assertEquals(code, 2);
    assertMatch(err, /4 +zero.mep:4 +DIVI +\[1 0\]\nzero.mep:4: error/);
  }));

Deno.test("an endless trace ends when its reader goes away", () =>
  inFolder({ "loop.vm": "again: jump again" }, async (folder) => {
    const child = folder.start("run loop.vm --trace");
    const trace = listenTo(child.stderr);
    await trace.until("jump again");
    await Promise.all([trace.close(), child.stdin.close(), child.stdout.cancel()]);
    assertEquals((await child.status).code, 0);
  }));

Deno.test("playground writes one page that holds the program, and never over the program", () =>
  inFolder({ "tag.pas": "begin write('</script>') end." }, async (folder) => {
    assertEquals((await folder.pasvm("playground tag.pas")).code, 0);
    assertStringIncludes(folder.read("playground.html"), "write('\\u003c/script>')");
    assertEquals(folder.read("playground.html").match(/<\/script/gi)?.length, 3);
    assertEquals((await folder.pasvm("playground tag.pas -o tag.pas")).code, 64);
  }));

Deno.test("explain shows the paragraph, the example and its real message", () =>
  inFolder({}, async (folder) => {
    const { out } = await folder.pasvm("explain error[index-out-of-range]: --locale pt");
    assertMatch(out, /Um array só tem[^]*o índice 11 está fora de 1\.\.10 de `marks`[^]*Corrigido/);
    assertMatch((await folder.pasvm("explain")).out, /^nil-pointer +a nil pointer/m);
    const misspelt = await folder.pasvm("explain nil-pionter");
    assertEquals([misspelt.code, misspelt.err.includes("did you mean `nil-pointer`?")], [64, true]);
  }));
