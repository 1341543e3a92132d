// A thread that marks programs, and the handle by which the grader uses it. The thread starts from this same
// module, which in the bundle and in the executable means the same file as everything else.

import { fill } from "../../asm/messages/mod.ts";
import { harmless } from "./excerpts.ts";
import type { Lab } from "./lab/mod.ts";
import { allFailed, type Job, limitsFor, mark, type Marks } from "./mark.ts";
import { isMarkingThread, THREAD_NAME } from "./thread_name.ts";

/** Allowed beyond the time limits of a job's cases, for compiling on a busy machine. */
const SPARE_SECONDS = 60;
const LONGEST_TIMER = 2 ** 31 - 1;

const FAILED = {
  en: "pasvm itself failed on this program, so it needs marking by hand: {cause}",
  pt: "o próprio pasvm falhou neste programa, que tem de ser avaliado à mão: {cause}",
} as const;
const STUCK = {
  en: "marking this program took too long and was stopped",
  pt: "a avaliação deste programa demorou demais e foi interrompida",
} as const;

/** Marks one job at a time. If a program crashes or hangs its thread, the next job gets a new one. */
export class Marker {
  #worker: Worker | undefined;

  constructor(readonly lab: Lab, readonly signal: AbortSignal | undefined) {}

  async mark(job: Job): Promise<Marks> {
    this.signal?.throwIfAborted();
    const { cases, flags: { locale } } = this.lab;
    const { promise, resolve, reject } = Promise.withResolvers<Marks>();
    const giveUp = (marks: Marks): void => {
      this.close();
      resolve(marks);
    };
    const worker = this.#worker ??= this.#start();
    worker.onmessage = ({ data }: MessageEvent<Marks>): void => resolve(data);
    worker.onerror = (event: ErrorEvent): void => {
      event.preventDefault();
      giveUp(
        allFailed(
          job.cases.length,
          "runtime-error",
          fill(FAILED, { cause: harmless(event.message) }, locale),
        ),
      );
    };
    const seconds = job.cases.reduce((sum, index) => sum + limitsFor(cases[index]).seconds, SPARE_SECONDS);
    const stuck = (): void => giveUp(allFailed(job.cases.length, "time-limit", STUCK[locale]));
    const timer = setTimeout(stuck, Math.min(seconds * 1000, LONGEST_TIMER));
    const abort = (): void => reject(this.signal?.reason);
    this.signal?.addEventListener("abort", abort);
    worker.postMessage(job);
    try {
      return await promise;
    } finally {
      clearTimeout(timer);
      this.signal?.removeEventListener("abort", abort);
    }
  }

  close(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #start(): Worker {
    const worker = new Worker(import.meta.url, { type: "module", name: THREAD_NAME });
    worker.postMessage(this.lab);
    return worker;
  }
}

/** The thread's side: the first message is the lab, and each one after it is a job. */
function serve(thread: Pick<Worker, "onmessage" | "postMessage">): void {
  thread.onmessage = ({ data: lab }: MessageEvent<Lab>): void => {
    thread.onmessage = ({ data: job }: MessageEvent<Job>): void => thread.postMessage(mark(job, lab));
  };
}

if (isMarkingThread()) serve(globalThis as unknown as Worker);
