// Apart from `worker.ts`, so that the command can ask which thread it is in without loading the grader.

export const THREAD_NAME = "pasvm-marker";

export function isMarkingThread(): boolean {
  return (globalThis as { name?: string }).name === THREAD_NAME;
}
