// Runs the present build in a session, and keeps the page in step with it.

import { type Move, Session } from "../../inspect/session.ts";
import type { Build } from "./build.ts";
import type { CodePanes } from "./code_panes.ts";
import type { Console } from "./console.ts";
import { byId } from "./dom.ts";
import { drawLastStep } from "./last_step.ts";
import { drawMachine } from "./machine_view.ts";
import { type Snapshot, takeSnapshot } from "./snapshot.ts";
import { drawToolbar } from "./toolbar.ts";

/** A tab that asks for too much memory is closed without a word, so stop well short of that. */
const LIMITS = { memory: 256 } as const;

const REDRAW_MILLISECONDS = 250;

export class Runner {
  readonly #panes: CodePanes;
  readonly #console: Console;
  #build: Build | undefined;
  #session: Session | undefined;
  /** The move in progress. */
  #move: Move | undefined;
  /** Moves are made one after another, in the order that they were asked for. */
  #queue: Promise<void> = Promise.resolve();

  constructor(panes: CodePanes, console: Console) {
    this.#panes = panes;
    this.#console = console;
  }

  /** Starts afresh, with this build or with the same one. */
  reset(build: Build | undefined = this.#build): void {
    this.#interrupt();
    this.#build = build;
    this.#session = this.#move = undefined;
    this.#draw(undefined);
  }

  runOrPause(): void {
    if (this.#move) return this.#interrupt();
    if (this.#session?.hasEnded) this.reset();
    this.move("continue");
  }

  move(move: Move): void {
    this.#interrupt();
    const session = this.#session ??= this.#newSession();
    if (session) this.#queue = this.#queue.then(() => this.#perform(session, move)).catch(reportError);
  }

  updateBreakpoints(): void {
    if (this.#session) this.#session.breakpoints = this.#panes.breakpoints;
  }

  #interrupt(): void {
    this.#session?.pause();
    this.#console.withdraw();
  }

  #newSession(): Session | undefined {
    if (!this.#build?.executable) return undefined;
    const { executable, options, isCompiled } = this.#build;
    const ask = (): Promise<string | null | undefined> => {
      const answer = this.#console.ask();
      this.#draw(undefined);
      return answer;
    };
    return new Session(executable, {
      locale: options.locale,
      limits: LIMITS,
      ignoresSource: !isCompiled,
      ask,
    });
  }

  async #perform(session: Session, move: Move): Promise<void> {
    if (session !== this.#session) return;
    this.#move = move;
    this.updateBreakpoints();
    const before = takeSnapshot(session);
    const progress = setInterval(() => this.#console.isAsking || this.#draw(undefined), REDRAW_MILLISECONDS);
    try {
      await session.move(move);
    } finally {
      clearInterval(progress);
      this.#move = undefined;
      if (session === this.#session) this.#draw(before, move);
    }
  }

  #draw(before: Snapshot | undefined, move?: Move): void {
    if (!this.#build) return;
    const session = this.#session;
    const now = session && takeSnapshot(session);
    const isAsking = this.#console.isAsking;
    drawToolbar(this.#build, session, this.#move, isAsking);
    // Nothing is learnt from the differences that a whole run makes to an empty machine.
    drawMachine(now, before?.steps === 0 && move === "continue" ? undefined : before);
    drawLastStep(this.#build, now, before, move === "step" || move === "next" || move === "back");
    this.#console.showRun(session, this.#build.options.locale);
    this.#panes.showPosition(this.#move && !isAsking ? undefined : session);
  }
}
