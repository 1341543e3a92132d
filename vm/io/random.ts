// The Mersenne Twister (MT19937) of Matsumoto and Nishimura. Free Pascal uses it too, so the same seed gives
// a program the same numbers under both.

const STATE_WORDS = 624;
const MIDDLE_WORD = 397;

/** A repeatable stream of pseudo-random numbers. */
export class Random {
  readonly #state = new Int32Array(STATE_WORDS);
  #index = STATE_WORDS;

  constructor(seed: number) {
    const state = this.#state;
    state[0] = seed;
    for (let index = 1; index < STATE_WORDS; index++) {
      const previous = state[index - 1];
      state[index] = Math.imul(1812433253, previous ^ (previous >>> 30)) + index;
    }
  }

  /** A multiple of 2^-32, from 0 up to but not including 1. */
  next(): number {
    if (this.#index === STATE_WORDS) this.#twist();
    let bits = this.#state[this.#index++];
    bits ^= bits >>> 11;
    bits ^= (bits << 7) & 0x9d2c5680;
    bits ^= (bits << 15) & 0xefc60000;
    bits ^= bits >>> 18;
    return (bits >>> 0) / 2 ** 32;
  }

  #twist(): void {
    const state = this.#state;
    for (let index = 0; index < STATE_WORDS; index++) {
      const bits = (state[index] & 0x80000000) | (state[(index + 1) % STATE_WORDS] & 0x7fffffff);
      state[index] = state[(index + MIDDLE_WORD) % STATE_WORDS] ^ (bits >>> 1) ^ (-(bits & 1) & 0x9908b0df);
    }
    this.#index = 0;
  }
}
