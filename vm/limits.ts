import { requireOneOf } from "../asm/options.ts";

/** What a program may use. Reaching any of these ends it with the status `"limit"`. */
export interface Limits {
  /** Assembly instructions executed. Unlimited by default. */
  readonly steps: number;
  /** Seconds spent running, apart from waiting for input. Unlimited by default. */
  readonly seconds: number;
  /** Mebibytes of stack, heap and in-memory files. 1024 by default, which is also the most. */
  readonly memory: number;
  /** Calls in progress at once. Two million by default. */
  readonly depth: number;
  /** Bytes of output, as UTF-8. Unlimited when the output is streamed, and 256 MiB when it is collected. */
  readonly output: number;
}

export const MEBIBYTE = 1024 * 1024;

/** Addresses are 31 bits, and garbage needs as much room again as live data. */
const MOST_MEMORY = 1024;

/** JavaScript strings end at about twice this. */
const MOST_COLLECTED_OUTPUT = 256 * MEBIBYTE;

/** Fills in the defaults. */
export function resolveLimits(limits: Partial<Limits>, isOutputStreamed: boolean): Limits {
  // A misspelt limit must not leave a program unlimited.
  for (const name of Object.keys(limits)) {
    requireOneOf("a limit", name, ["steps", "seconds", "memory", "depth", "output"]);
  }
  return {
    steps: Math.floor(limits.steps ?? Infinity),
    seconds: limits.seconds ?? Infinity,
    memory: Math.min(limits.memory ?? Infinity, MOST_MEMORY),
    depth: limits.depth ?? 2_000_000,
    output: Math.min(limits.output ?? Infinity, isOutputStreamed ? Infinity : MOST_COLLECTED_OUTPUT),
  };
}
