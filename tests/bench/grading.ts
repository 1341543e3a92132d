// `deno task bench:grade`: marks 300 submissions by 20 cases, beside a shell loop that does the same with fpc.

import { ensureDirSync } from "@std/fs";
import { join } from "@std/path";
import type { Report } from "../../cli/grader/mod.ts";
import { writeBundle } from "../../scripts/bundle.ts";
import { inScratchFolder } from "../../scripts/tools.ts";

const [SUBMISSIONS, CASES] = [300, 20];

/** Sorts its input, and prints the median and how many of the values are prime. */
function program(student: number): string {
  return `program lab${student};
var
  values: array[1..500] of integer;
  count, i, primes${student}: integer;

function isPrime(n: integer): boolean;
var divisor: integer;
begin
  divisor := 2;
  while (divisor * divisor <= n) and (n mod divisor <> 0) do divisor := divisor + 1;
  isPrime := (n > 1) and (divisor * divisor > n)
end;

procedure sinkLast(last: integer);
var held: integer;
begin
  held := values[last];
  while (last > 1) and (values[last - 1] > held) do
  begin
    values[last] := values[last - 1];
    last := last - 1
  end;
  values[last] := held
end;

begin
  readln(count);
  primes${student} := 0;
  for i := 1 to count do
  begin
    read(values[i]);
    if isPrime(values[i]) then primes${student} := primes${student} + 1;
    sinkLast(i)
  end;
  writeln('median ', values[(count + 1) div 2]);
  writeln('primes ', primes${student})
end.
`;
}

/** A wrong answer, a compile error, a run-time error, and a loop that never ends on the two largest cases. */
const FAULTS = [
  ["(count + 1) div 2", "count div 2 + 1"],
  ["held := values[last];", "held = values[last];"],
  ["1..500", "1..50"],
  ["  writeln('median", "  while count > 90 do i := 0;\n  writeln('median"],
];

/** What a teacher would write. It prints each submission's score, and on standard error a line for each timeout. */
const PEER_LOOP = `for folder in class/*; do
  score=0
  if fpc -Mobjfpc -Sgh -Cr -Co -FEbuilt "$folder/main.pas" >/dev/null; then
    for input in lab/*.in; do
      timeout 1 built/main <"$input" >built/output 2>/dev/null
      status=$?
      [ $status = 124 ] && echo >&2
      [ $status = 0 ] && cmp -s built/output "\${input%.in}.out" && score=$((score + 1))
    done
  fi
  echo $score
done`;

function writeClass(folder: string, size: number): void {
  for (let student = 0; student < size; student++) {
    const own = join(folder, `s${String(student).padStart(4, "0")}`);
    const [from, to] = student % 10 === 9 ? FAULTS[Math.floor(student / 10) % FAULTS.length] : ["", ""];
    ensureDirSync(own);
    Deno.writeTextFileSync(join(own, "main.pas"), program(student).replace(from, to));
  }
}

function writeInputs(folder: string): void {
  ensureDirSync(folder);
  for (let index = 1; index <= CASES; index++) {
    const values = Array.from({ length: 5 * index }, (_, place) => (place + index) ** 2 * 7919 % 10_007);
    Deno.writeTextFileSync(join(folder, `case${index}.in`), `${values.length}\n${values.join(" ")}\n`);
  }
}

async function timed(folder: string, [command, ...args]: string[]) {
  const start = performance.now();
  const { stdout, stderr } = await new Deno.Command(command, { args, cwd: folder }).output();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { seconds: (performance.now() - start) / 1000, out, err };
}

async function isInstalled(words: string[]): Promise<boolean> {
  return await timed(".", words).then(() => true, () => false);
}

async function compareWithPeer(folder: string, ourSeconds: number, report: Report): Promise<void> {
  if (!await isInstalled(["fpc", "-iV"])) return console.log("fpc is not installed, so its loop is skipped.");
  ensureDirSync(join(folder, "built"));
  const { seconds, out, err } = await timed(folder, ["bash", "-c", PEER_LOOP]);
  if (out.trim() !== report.submissions.map(({ score }) => score).join("\n")) {
    throw new Error("the scores differ");
  }
  const working = seconds - err.length;
  console.log(
    `fpc loop:    ${seconds.toFixed(1)} s, with the same scores: ${
      (seconds / ourSeconds).toFixed(1)
    } times as long`,
  );
  console.log(
    `  without its ${err.length} one-second timeouts: ${(working / ourSeconds).toFixed(1)} times as long`,
  );
}

async function measureMemory(folder: string, pasvm: string[]): Promise<void> {
  if (!await isInstalled(["/usr/bin/time", "--version"])) {
    return console.log("GNU time is not installed, so memory is skipped.");
  }
  writeClass(join(folder, "large"), 10 * SUBMISSIONS);
  for (const [name, size] of [["class", SUBMISSIONS], ["large", 10 * SUBMISSIONS]] as const) {
    const { seconds, err } = await timed(folder, [
      "/usr/bin/time",
      "-qf",
      "%M",
      ...pasvm,
      "grade",
      "lab",
      name,
    ]);
    console.log(
      `${size} submissions: ${seconds.toFixed(1)} s, peak memory ${Math.round(Number(err) / 1024)} MiB`,
    );
  }
}

await inScratchFolder(async (folder) => {
  const pasvm = [Deno.execPath(), "run", "-A", await writeBundle(join(folder, "pasvm.js"))];
  writeClass(join(folder, "class"), SUBMISSIONS);
  writeInputs(join(folder, "lab"));
  await timed(folder, [...pasvm, "grade", "lab", "--record", "class/s0000"]);

  const runs = [];
  for (let run = 0; run < 3; run++) {
    runs.push(await timed(folder, [...pasvm, "grade", "lab", "class", "--json", "-"]));
  }
  const { seconds, out } = runs.sort((one, other) => one.seconds - other.seconds)[1];
  console.log(`pasvm grade: ${seconds.toFixed(2)} s on ${navigator.hardwareConcurrency} cores (median of 3)`);
  await compareWithPeer(folder, seconds, JSON.parse(out));
  await measureMemory(folder, pasvm);
});
