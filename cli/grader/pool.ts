import type { Lab } from "./lab/mod.ts";
import type { GradeOptions } from "./options.ts";
import { Marker } from "./worker.ts";

/** Does `work` on every item, several at once and each with a thread to mark in, and keeps the items' order. */
export async function inParallel<Item, Result>(
  items: readonly Item[],
  lab: Lab,
  { jobs = navigator.hardwareConcurrency, signal }: GradeOptions,
  work: (item: Item, marker: Marker) => Promise<Result>,
): Promise<Result[]> {
  const results = new Array<Result>(items.length);
  let next = 0;
  const takeTurns = async (): Promise<void> => {
    const marker = new Marker(lab, signal);
    try {
      while (next < items.length) {
        signal?.throwIfAborted();
        const index = next++;
        results[index] = await work(items[index], marker);
      }
    } finally {
      next = items.length;
      marker.close();
    }
  };
  // Every turn is awaited, even after a failure, so that each can tidy up its processes and folders.
  const turns = await Promise.allSettled(
    Array.from({ length: Math.min(Math.max(jobs, 1), items.length) }, takeTurns),
  );
  const failure = turns.find((turn) => turn.status === "rejected");
  if (failure) throw failure.reason;
  return results;
}
