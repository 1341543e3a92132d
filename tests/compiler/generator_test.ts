import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { compile } from "../../compiler/mod.ts";
import { run } from "../../vm/mod.ts";
import { bodyOf, codeOf, compiled, count } from "./code.ts";

Deno.test("a call pushes the result and the arguments, and pops the arguments", () => {
  const source = `var g: integer;
    function f(var x: integer; y: integer): integer; begin f := x; x := y end;
    procedure p; var l: integer; begin l := f(g, 7) end;
    begin p end.`;
  assertEquals(
    codeOf(source),
    "procP:; pushn 1; pushi 0; pushgp; pushi 7; pusha funcF; call; pop 2; storel 0; pop 1; return",
  );
  assertEquals(
    codeOf(source, {}, "f"),
    "funcF:; pushl -2; load 0; storel -3; pushl -2; pushl -1; store 0; return",
  );
});

Deno.test("a matrix is one block, reached with one load", () => {
  const source = `var m: array[1..3, 1..4] of integer;
    procedure p(i, j: integer); begin write(m[i, j]) end;
    begin p(1, 1) end.`;
  assertStringIncludes(
    codeOf(source),
    "pushg 0; pushl -2; check 1, 3; pushi 4; mul; pushl -1; check 1, 4; add; pushi 5; sub; loadn",
  );
});

Deno.test("an array passed by value is copied only if a change could be seen", () => {
  const copies = (statement: string) =>
    count(
      codeOf(`type row = array[1..99] of integer; var g: row; n: integer;
        procedure other; begin g[1] := 0 end;
        procedure p(r: row); begin ${statement}; write(r[1]) end;
        begin p(g) end.`),
      "alloc",
    );
  assertEquals(["n := 1", "r[1] := 1", "g[1] := 1", "other"].map(copies), [0, 1, 1, 1]);
});

Deno.test("--no-checks leaves no check", () => {
  const code = bodyOf("marks[a] := a * b mod b; r := r / r", { checks: false });
  assertEquals([count(code, "check"), count(code, "err")], [0, 0]);
});

Deno.test("a case of 1,000 labels takes a few dozen steps", () => {
  const arms = Array.from({ length: 1000 }, (_, arm) => `${arm * 3}: write(${arm})`).join("; ");
  for (const arm of [0, 1, 500, 999]) {
    const source = `procedure p(n: integer); begin case n of ${arms} end end; begin p(${arm * 3}) end.`;
    const { output, steps } = run(compiled(source).assembly);
    assertEquals(output, String(arm));
    assert(steps < 70, `${steps} steps`);
  }
});

Deno.test("appending to a dynamic array takes a constant number of steps on average", () => {
  const stepsFor = (length: number) =>
    run(
      compiled(
        `var a: array of integer; i: integer; begin for i := 1 to ${length} do setlength(a, length(a) + 1) end.`,
      ).assembly,
    ).steps;
  assert(stepsFor(10_000) < 12 * stepsFor(1000));
});

Deno.test("arrays, records, routines and plain output need no extension", () => {
  const { assembly, extensions } = compiled(`type row = array[1..20] of integer;
    var a, b: row; r: record x, y: integer end; n: integer;
    begin readln(n); a[n] := 5; b := a; r.y := b[n]; if n in [1, 3..4] then writeln('"', r.y + b[1], '"') end.`);
  assertEquals(extensions, []);
  assertEquals(run(assembly, { input: "3\n", strictEwvm: true }).output, '"5"\n');
});

Deno.test("the extensions that a program uses are listed, and the target ewvm has none", () => {
  const source = "var s: string; a: integer; begin s := 'x'; a := length(s); writeln(s < 'y', a xor 3) end.";
  assertEquals(compiled(source).extensions, ["bxor", "strcmp"]);
  assertEquals(compiled(source, { target: "ewvm" }).extensions, []);
});

Deno.test("what the web EWVM cannot do is an error at the construct", () => {
  const { assembly, diagnostics } = compile("begin\n  writeln(1);\n  writeln(eof)\nend.", { target: "ewvm" });
  assertEquals(assembly, undefined);
  assertEquals(diagnostics.map(({ code, line }) => [code, line]), [["needs-extension", 3]]);
});

Deno.test("names that only case or an underscore tells apart get labels that the EWVM tells apart", () => {
  const { assembly } = compiled(`procedure a_b; begin write(1) end;
    procedure ab; begin write(2) end;
    procedure ab2; begin write(3) end;
    begin a_b; ab; ab2 end.`);
  assertEquals(run(assembly, { strictEwvm: true }).output, "123");
});

Deno.test("the listing carries lines, routines, variables and types", () => {
  const { assembly } = compiled(
    `type link = ^node; node = record mark: real; next: link end;
var list: array[1..3] of node;
procedure outer(var n: integer);
  procedure inner; begin n := 1 end;
begin inner end;
var k: integer;
begin outer(k); list[k].next := nil end.`,
    { file: "list.pas" },
  );
  for (
    const directive of [
      "@file list.pas",
      "@type node: record mark@0: real; next@1: ^node end",
      "@var list global 0 indirect: array[1..3] of node",
      "@routine outer.inner",
      "@var n local -1 indirect: integer",
      "@line 5: begin inner end;",
      "@fault index-out-of-range list",
    ]
  ) assertStringIncludes(assembly, `// ${directive}\n`);
});

Deno.test("a file's name cannot end the comment that it is in", () => {
  const { assembly } = compiled("begin end.", { file: "a\npushi 1 writei\r.pas" });
  assertMatch(assembly, /^\/\/ @file a pushi 1 writei \.pas\n/);
});

Deno.test("a long literal is not split in the middle of a character", () => {
  const text = `${"a".repeat(99)}😀\\n\u2028"é`;
  for (const target of ["pasvm", "ewvm"] as const) {
    const { assembly } = compiled(`begin write('${text}') end.`, { target });
    assert(assembly.isWellFormed());
    assertEquals(run(assembly, { strictEwvm: true }).output, text);
  }
});
