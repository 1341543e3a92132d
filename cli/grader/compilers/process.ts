// Runs a student's program under limits, so that neither it nor anything that it starts outlives the call.

import { concatenate } from "../../files/bytes.ts";
import { statusOf } from "../../files/mod.ts";
import type { CompilerLimits } from "../lab/mod.ts";

export interface Call {
  readonly words: readonly string[];
  readonly folder: string;
  /** Where it should keep temporary files. */
  readonly temporaryFolder: string;
  readonly input: Uint8Array;
  /** A file that it writes, which counts toward the limit on output. */
  readonly outputFile: string;
  readonly limits: CompilerLimits;
  readonly signal: AbortSignal | undefined;
}

export interface Ending {
  /** The limit that it was stopped at, if any. */
  readonly limit: "time-limit" | "output-limit" | undefined;
  readonly status: Deno.CommandStatus;
  readonly stdout: Uint8Array;
  readonly stderr: Uint8Array;
}

const CHECK_MILLISECONDS = 50;

/** A process that has left the group may hold the pipes open for ever; they are read for this long at most. */
const DRAIN_MILLISECONDS = 1000;

/** @throws if the program cannot be started. */
export async function runLimited(call: Call): Promise<Ending> {
  const { limits, signal } = call;
  signal?.throwIfAborted();
  const child = start(call);
  const deadline = performance.now() + limits.seconds * 1000;
  let limit: Ending["limit"];
  let printed = 0;
  const enforce = (): void => {
    if (printed + (statusOf(call.outputFile)?.size ?? 0) > limits.output) limit ??= "output-limit";
    if (limit || signal?.aborted) killGroup(child);
  };
  const watchdog = setInterval(() => {
    if (performance.now() > deadline) limit ??= "time-limit";
    enforce();
  }, CHECK_MILLISECONDS);

  const readers = [child.stdout.getReader(), child.stderr.getReader()];
  const outputs = readers.map(async (reader) => {
    const chunks: Uint8Array[] = [];
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      if (printed <= limits.output) chunks.push(next.value);
      printed += next.value.length;
      if (printed > limits.output) enforce();
    }
    return concatenate(chunks);
  });
  // A compiler need not read its input, so a broken pipe is no failure.
  new Blob([call.input.slice()]).stream().pipeTo(child.stdin).catch(() => {});

  const status = await child.status;
  clearInterval(watchdog);
  killGroup(child);
  const impatience = setTimeout(() => readers.forEach((reader) => reader.cancel()), DRAIN_MILLISECONDS);
  const [stdout, stderr] = await Promise.all(outputs);
  clearTimeout(impatience);
  enforce();
  signal?.throwIfAborted();
  return { limit, status, stdout, stderr };
}

function start({ words: [program, ...args], folder, temporaryFolder }: Call): Deno.ChildProcess {
  return new Deno.Command(program, {
    args,
    cwd: folder,
    env: { TMPDIR: temporaryFolder, TEMP: temporaryFolder, TMP: temporaryFolder, NO_COLOR: "1" },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
    // It then leads a process group of its own, which its children join.
    detached: Deno.build.os !== "windows",
  }).spawn();
}

function killGroup({ pid }: Deno.ChildProcess): void {
  try {
    if (Deno.build.os !== "windows") Deno.kill(-pid, "SIGKILL");
    else new Deno.Command("taskkill", { args: ["/pid", String(pid), "/t", "/f"] }).outputSync();
  } catch {
    // They have all ended already.
  }
}
