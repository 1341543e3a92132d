/** What is known about some variables at one point of a routine. */
import { hull, type Literal, type Range, type Variable } from "../tree/mod.ts";

/** Facts are copied at every branch, so keeping only the newest keeps the optimiser linear. */
const MOST_FACTS = 24;

/** What is known of one variable. */
export interface Fact {
  /** For an ordinal variable, the values it may have. */
  readonly range?: Range;
  /** The constant it holds. */
  readonly constant?: Literal;
  /** A dynamic or open array whose length it is below. */
  readonly below?: Variable;
}

/** The facts at one point. */
export class Facts {
  /** False after a `break`, a `goto` or the like, where nothing runs and so everything is true. */
  isReachable = true;
  #known = new Map<Variable, Fact>();
  /** Whether a copy still uses the same map. Most copies are never changed. */
  #isShared = false;

  about(variable: Variable): Fact | undefined {
    return this.#known.get(variable);
  }

  learn(variable: Variable, fact: Fact): void {
    this.#own().delete(variable);
    this.#known.set(variable, fact);
    if (this.#known.size > MOST_FACTS) this.#known.delete(this.#known.keys().next().value!);
  }

  /** Drops the facts that depend on a variable that `mayChange`. */
  forget(mayChange: (variable: Variable) => boolean): void {
    for (const [variable, fact] of this.#known) {
      if (mayChange(variable)) this.#own().delete(variable);
      else if (fact.below && mayChange(fact.below)) this.#own().set(variable, { range: fact.range });
    }
  }

  copy(): Facts {
    const copy = new Facts();
    copy.isReachable = this.isReachable;
    copy.#share(this);
    return copy;
  }

  /** Keeps what is also true on another path to this point. */
  meet(other: Facts): void {
    if (!other.isReachable) return;
    if (!this.isReachable) {
      this.isReachable = true;
      this.#share(other);
    }
    if (this.#known === other.#known) return;
    for (const [variable, ours] of this.#known) {
      const theirs = other.about(variable);
      if (ours === theirs) continue;
      if (!ours.range || !theirs?.range) this.#own().delete(variable);
      else {
        const below = ours.below === theirs.below ? ours.below : undefined;
        this.#own().set(variable, { range: hull(ours.range, theirs.range), below });
      }
    }
  }

  #share(other: Facts): void {
    this.#known = other.#known;
    this.#isShared = other.#isShared = true;
  }

  /** The map, safe to change. */
  #own(): Map<Variable, Fact> {
    if (this.#isShared) this.#known = new Map(this.#known);
    this.#isShared = false;
    return this.#known;
  }
}
