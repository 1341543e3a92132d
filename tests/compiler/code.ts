// Helpers for tests that assert the emitted code.
import { assertEquals } from "@std/assert";
import { compile, type CompileOptions } from "../../compiler/mod.ts";

/** Compiles a program that must have no errors. */
export function compiled(source: string, options: CompileOptions = {}) {
  const { assembly, diagnostics, extensions } = compile(source, options);
  assertEquals(diagnostics.filter(({ severity }) => severity === "error"), []);
  return { assembly: assembly!, diagnostics, extensions };
}

/** The instructions and labels of one routine on one line, with no comments and no numbers in labels. */
export function codeOf(source: string, options: CompileOptions = {}, routine = "p") {
  const section = compiled(source, options).assembly.split("// @routine ").find((text) =>
    text.startsWith(`${routine}\n`)
  );
  return section!.split("\n").slice(1)
    .map((line) => line.replace(/\s*\/\/.*/, "").trim().replace(/(?<=[a-z])\d+(?=:?$)/, ""))
    .filter((line) => line !== "")
    .join("; ");
}

/**
 * The code of some statements, without that of the procedure around them. Its parameters are `a` at -3, `b` at
 * -2 and `r` at -1, its locals `i` at 0 and `j` at 1; `marks` is global 0 and `total` global 1.
 */
export function bodyOf(statements: string, options: CompileOptions = {}) {
  const code = codeOf(
    `var marks: array[1..10] of integer; total: int64;
    procedure p(a, b: integer; r: real);
    var i, j: integer;
    begin ${statements} end;
    begin p(1, 2, 3) end.`,
    options,
  );
  return code.replace(/^procP:; pushn \d+; /, "").replace(/(; )?(exit:; )?pop \d+; return/, "");
}

/** How often an instruction occurs in the result of `codeOf` or `bodyOf`. */
export function count(code: string, mnemonic: string) {
  return code.split("; ").filter((instruction) => instruction.split(" ")[0] === mnemonic).length;
}
