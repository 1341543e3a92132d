// Judges a program that is not to be trusted: compiled and loaded once, then run on each case under limits.
//
//     deno run examples/embed/judge.ts

import { compile, load, run } from "../../mod.ts";

const source = `
  var n, steps: integer;
  begin
    readln(n);
    steps := 0;
    while n <> 1 do
    begin
      if odd(n) then n := 3 * n + 1 else n := n div 2;
      steps := steps + 1
    end;
    writeln(steps)
  end.`;

const { assembly, diagnostics } = compile(source, { file: "collatz.pas" });
if (assembly === undefined) throw new Error(diagnostics[0].message);
const executable = load(assembly).executable!;

for (const input of ["27", "0", "ten"]) {
  const { status, output, error } = run(executable, { input, limits: { steps: 1_000_000, memory: 16 } });
  console.log(`${input}: ${status}, ${error?.message ?? output.trim()}`);
}
