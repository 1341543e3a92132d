// `deno task bench:scale`: the time to compile large programs, beside Free Pascal, and the memory that runs take.

import { join } from "@std/path";
import { writeBundle } from "../../scripts/bundle.ts";
import { inScratchFolder } from "../../scripts/tools.ts";
import { fastest, isInstalled, printRow, shown } from "./measure.ts";

const PASVM = [Deno.execPath(), "run", "-A", "pasvm.js"];

/** Each function calls the one before it, so that none can be left out as unused. */
function routine(index: number): string {
  return `function Step${index}(seed: integer): integer;
var
  i, total: integer;
  here: Point;
begin
  total := seed mod ${100 + index % 900};
  for i := 1 to 10 do
  begin
    marks[i] := (marks[i] + total * i) mod 1000;
    if odd(marks[i]) and (total > ${index % 50}) then total := total - 1 else total := total + 2
  end;
  here.x := total / 3;
  here.y := here.x * ${index}.5;
  case total mod 3 of
    0: name := name + 'a';
    1: writeln('step ${index}: ', total, ' ', here.y:8:2)
  end;
  while total > 100 do total := total div 2;
  Step${index} := ${index === 0 ? "total" : `Step${index - 1}(total) + 1`}
end;
`;
}

function programOf(lines: number): string {
  const count = lines / (routine(0).split("\n").length - 1);
  const heading = "type Point = record x, y: real end;\nvar marks: array[1..10] of integer; name: string;\n";
  const routines = Array.from({ length: count }, (_, index) => routine(index)).join("");
  return `${heading}${routines}begin writeln(Step${count - 1}(1)) end.\n`;
}

const churn = (rounds: number): string =>
  `var i: integer; s: string; p: ^string;
begin for i := 1 to ${rounds} do begin str(i, s); new(p); p^ := s + ' dropped' end end.`;

const MEMORY_CASES = {
  nothing: "begin end.",
  "10M integers":
    "var a: array[1..10000000] of integer; i: integer; begin for i := 1 to 10000000 do a[i] := i end.",
  "drop 3M": churn(3_000_000),
  "drop 30M": churn(30_000_000),
};

await inScratchFolder(async (folder) => {
  await writeBundle(join(folder, "pasvm.js"));
  await Deno.writeTextFile(join(folder, "empty.txt"), "");
  const write = (text: string): Promise<void> => Deno.writeTextFile(join(folder, "case.pas"), text);
  const hasFpc = isInstalled("fpc", "-iV");
  if (!hasFpc) console.log("fpc is not installed: skipped.");

  printRow("lines", "pasvm s", "fpc -O2 s", "ratio", "pasvm MiB");
  for (const lines of [5000, 50_000, 500_000]) {
    await write(programOf(lines));
    const ours = await fastest(3, [...PASVM, "build", "--emit", "bytecode", "case.pas"], folder);
    const fpc = ["fpc", "-Mobjfpc", "-Sgh", "-O2", "-v0", "case.pas"];
    const theirs = hasFpc && lines <= 50_000 ? (await fastest(3, fpc, folder)).seconds : NaN;
    printRow(
      String(lines),
      shown(ours.seconds),
      shown(theirs),
      shown(ours.seconds / theirs),
      shown(ours.mebibytes, 0),
    );
  }

  printRow("\nprogram", "peak MiB");
  for (const [name, text] of Object.entries(MEMORY_CASES)) {
    await write(text);
    printRow(name, shown((await fastest(1, [...PASVM, "run", "case.pas"], folder)).mebibytes, 0));
  }
});
