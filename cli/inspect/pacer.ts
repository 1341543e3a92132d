/** How long work may hold the thread before a click or a Ctrl-C gets its turn. */
const TURN_MILLISECONDS = 30;

/** Small enough that a turn to costly instructions, such as filling large arrays, is noticed in time. */
const LARGEST_SLICE = 16_384;

/** Cuts one long piece of work into slices, so that an endless loop never freezes its host. */
export class Pacer {
  /** How many steps to take before asking `mayGoOn` again. */
  slice: number = 16;
  isPaused: boolean = false;
  #sliceStart = performance.now();
  #turnStart = this.#sliceStart;

  /** Fits the next slice to the time that the last one took, and lets the host handle events when that is due. */
  async mayGoOn(): Promise<boolean> {
    const now = performance.now();
    const wasSlow = now - this.#sliceStart > TURN_MILLISECONDS / 2;
    this.slice = wasSlow ? Math.ceil(this.slice / 8) : Math.min(this.slice * 2, LARGEST_SLICE);
    this.#sliceStart = now;
    if (now - this.#turnStart > TURN_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve));
      this.#sliceStart = this.#turnStart = performance.now();
    }
    return !this.isPaused;
  }
}
