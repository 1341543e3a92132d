// Runs a command and measures it.

/** GNU time reports peak memory. Without it, memory is not measured. */
const GNU_TIME = "/usr/bin/time";

export interface Measurement {
  readonly seconds: number;
  readonly mebibytes: number | undefined;
  /** A digest of standard output. */
  readonly output: string;
}

export function isInstalled(program: string, ...args: string[]): boolean {
  try {
    return new Deno.Command(program, { args }).outputSync().success;
  } catch {
    return false;
  }
}

const measuresMemory = isInstalled(GNU_TIME, "--version");

/** Runs in `folder`, with the file `input` there as standard input and a file as standard output. */
export async function measure(
  command: readonly string[],
  folder: string,
  input = "empty.txt",
): Promise<Measurement> {
  const timed = measuresMemory ? [GNU_TIME, "-f", "%M", "-o", "peak", ...command] : command;
  const args = ["-c", 'input=$1; shift; exec "$@" <"$input" >output', "sh", input, ...timed];
  const start = performance.now();
  const { success, stderr } = await new Deno.Command("sh", { args, cwd: folder }).output();
  const seconds = (performance.now() - start) / 1000;
  if (!success) throw new Error(`${command.join(" ")} failed: ${new TextDecoder().decode(stderr)}`);
  const digest = await crypto.subtle.digest("SHA-256", await Deno.readFile(`${folder}/output`));
  const mebibytes = measuresMemory ? Number(await Deno.readTextFile(`${folder}/peak`)) / 1024 : undefined;
  return { seconds, mebibytes, output: new Uint8Array(digest).toHex() };
}

/** The fastest of a few runs, which is the one that other work disturbed least. */
export async function fastest(rounds: number, ...what: Parameters<typeof measure>): Promise<Measurement> {
  const runs = [];
  while (runs.length < rounds) runs.push(await measure(...what));
  return runs.reduce((best, run) => run.seconds < best.seconds ? run : best);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** A number for a table, or a dash for one that could not be measured. */
export function shown(value: number | undefined, digits = 2): string {
  return value === undefined || Number.isNaN(value) ? "-" : value.toFixed(digits);
}

export function printRow(first: string, ...rest: string[]): void {
  console.log(first.padEnd(12) + rest.map((cell) => cell.padStart(12)).join(""));
}
