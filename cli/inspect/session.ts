import type { Executable, Inspector, Machine } from "../../vm/mod.ts";
import { CodeMap } from "./code_map.ts";
import { type Arrival, levelWithLine, LineTracker } from "./line_tracker.ts";
import { Pacer, TURN_MILLISECONDS } from "./pacer.ts";
import { Playback, Recording, type RecordingOptions } from "./recording.ts";
import { Rewinder } from "./rewind.ts";
import { Scopes } from "./scopes.ts";
import { type Breakpoint, isMet, type Watch } from "./stops.ts";

export interface SessionOptions extends RecordingOptions {
  /** Steps by lines of the assembly text even if it was compiled from a source. */
  readonly ignoresSource?: boolean;
  /** Asked when the program wants input: text, null for the end of it, or undefined to pause instead. */
  readonly ask: () => Promise<string | null | undefined>;
  /** Hears output as the program runs forwards. */
  readonly onOutput?: (text: string) => void;
}

/** The ways to move, under gdb's names. */
export type Move = "continue" | "step" | "next" | "finish" | "stepi" | "back" | "backi";

/** Why a move ended. */
export type Stop =
  | { readonly reason: "arrived" | "paused" | "ended" }
  | { readonly reason: "breakpoint"; readonly breakpoint: Breakpoint }
  | { readonly reason: "watch"; readonly watches: readonly Watch[] };

/** Says after each step whether a move is complete. */
type Goal = (arrival: Arrival | undefined) => boolean;

/** A program under a debugger. The terminal and the playground are both views of one of these. */
export class Session {
  readonly code: CodeMap;
  readonly scopes: Scopes;
  breakpoints: readonly Breakpoint[] = [];
  watches: readonly Watch[] = [];
  readonly #options: SessionOptions;
  readonly #recording: Recording;
  readonly #rewinder: Rewinder;
  #playback: Playback;
  #pacer = new Pacer();
  #hasMoved = false;

  constructor(executable: Executable, options: SessionOptions) {
    const { ignoresSource, ask: _ask, onOutput, ...machineOptions } = options;
    this.#options = options;
    this.#recording = new Recording(executable, machineOptions);
    this.#playback = new Playback(this.#recording);
    this.#playback.onOutput = onOutput;
    this.code = new CodeMap(this.inspector, ignoresSource);
    this.scopes = new Scopes(this.code, this.inspector);
    this.#rewinder = new Rewinder(this.#recording, this.code);
  }

  /** The present run. A step back replaces it. */
  get playback(): Playback {
    return this.#playback;
  }

  get machine(): Machine {
    return this.#playback.machine;
  }

  get inspector(): Inspector {
    return this.machine.inspector;
  }

  get hasEnded(): boolean {
    return this.machine.status !== "paused" && this.machine.status !== "waiting";
  }

  /** The innermost call that the programmer wrote. */
  get level(): number {
    return levelWithLine(this.code, this.inspector) ?? 0;
  }

  /** The line that a call is at, or 0. */
  lineAt(level: number = this.level): number {
    return this.code.lineAt(this.inspector.frame(level).pc);
  }

  /** Makes a move `count` times, or until something stops it. Wait for it before starting another. */
  async move(move: Move, count: number = 1): Promise<Stop> {
    this.#pacer = new Pacer();
    if (move === "back" || move === "backi") return this.#backward(move, count);
    const completions = move === "continue" ? ["breakpoint", "watch"] : ["arrived"];
    for (let left = count - 1;; left--) {
      const stop = this.#breakpointAtStart(move) ?? await this.#forward(this.#goalOf(move));
      if (left === 0 || !completions.includes(stop.reason)) return stop;
      if (!await this.#pacer.mayGoOn()) return { reason: "paused" };
    }
  }

  /** Ends the move in progress soon. */
  pause(): void {
    this.#pacer.isPaused = true;
  }

  /** Brings the watches up to date, drops those whose call has returned, and gives those that changed. */
  refreshWatches(): Watch[] {
    const changed = this.watches.filter((watch) => watch.update(this.inspector));
    this.watches = this.watches.filter((watch) => watch.value !== undefined);
    return changed;
  }

  #goalOf(move: Exclude<Move, "back" | "backi">): Goal | undefined {
    const { inspector } = this;
    const depth = inspector.depth - this.level;
    switch (move) {
      case "continue":
        return undefined;
      case "stepi":
        return () => true;
      case "step":
        return (arrival) => arrival !== undefined;
      case "next":
        return (arrival) =>
          arrival !== undefined && inspector.depth <= (arrival === "return" ? depth - 1 : depth);
      case "finish":
        return (arrival) => arrival !== undefined && inspector.depth < depth;
    }
  }

  async #forward(goal: Goal | undefined): Promise<Stop> {
    let tracker: LineTracker | undefined;
    while (!this.hasEnded) {
      // With nothing to look out for, the machine can run at its full speed.
      const isFree = !goal && this.breakpoints.length === 0 && this.watches.length === 0;
      tracker = isFree ? undefined : tracker ?? new LineTracker(this.code, this.inspector);
      if (isFree) this.#playback.advance(Infinity, TURN_MILLISECONDS);
      const stop = tracker && this.#walk(tracker, goal);
      if (stop) return stop;
      const isStuck = this.machine.status === "waiting" && !await this.#ask();
      if (isStuck || !await this.#pacer.mayGoOn()) return { reason: "paused" };
    }
    return { reason: "ended" };
  }

  /** Takes steps for one turn, looking around after each. */
  #walk(tracker: LineTracker, goal: Goal | undefined): Stop | undefined {
    while (!this.#pacer.isDue() && this.#playback.advance(1)) {
      const arrival = tracker.arrival();
      const stop = (arrival && this.#changedWatches()) ?? this.#breakpointAt(arrival);
      if (stop) return stop;
      if (goal?.(arrival)) return { reason: "arrived" };
    }
    return this.machine.status === "ok" ? this.#changedWatches() : undefined;
  }

  /** No step leads to the first instruction, so a breakpoint there is met before moving. */
  #breakpointAtStart(move: Move): Stop | undefined {
    const isFirst = !this.#hasMoved;
    this.#hasMoved = true;
    return isFirst && move === "continue" ? this.#breakpointAt("line") : undefined;
  }

  #breakpointAt(arrival: Arrival | undefined): Stop | undefined {
    const { pc } = this.inspector;
    const line = this.code.lineAt(pc);
    for (const breakpoint of this.breakpoints) {
      if (isMet(breakpoint, pc, line, arrival)) return { reason: "breakpoint", breakpoint };
    }
    return undefined;
  }

  #changedWatches(): Stop | undefined {
    if (this.watches.length === 0) return undefined;
    const watches = this.refreshWatches();
    return watches.length > 0 ? { reason: "watch", watches } : undefined;
  }

  async #ask(): Promise<boolean> {
    const answer = await this.#options.ask();
    if (answer !== undefined) this.#recording.answers.push(answer);
    return answer !== undefined;
  }

  async #backward(move: "back" | "backi", count: number): Promise<Stop> {
    const { steps } = this.machine;
    const earlier = move === "back"
      ? await this.#rewinder.toLineBefore(steps, count, this.#pacer)
      : await this.#rewinder.toStep(steps - count, this.#pacer);
    if (!earlier) return { reason: "paused" };
    this.#playback = earlier;
    earlier.onOutput = this.#options.onOutput;
    return this.#changedWatches() ?? { reason: "arrived" };
  }
}
