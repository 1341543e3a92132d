// Runs the present build in a session, and keeps the page in step with it.

import { type Move, Session } from "../../inspect/mod.ts";
import type { Build } from "./build.ts";
import type { CodePanes } from "./code_panes.ts";
import type { Console } from "./console.ts";
import { drawLastStep } from "./last_step.ts";
import { drawMachine } from "./machine_view.ts";
import { type Snapshot, takeSnapshot } from "./snapshot.ts";
import { drawToolbar } from "./toolbar.ts";

/** A tab that asks for too much memory is closed without a word, and one `write` can be gigabytes wide. */
const LIMITS = { memory: 256, output: 64 * 1024 * 1024 } as const;

const REDRAW_MILLISECONDS = 250;

export class Runner {
  readonly #panes: CodePanes;
  readonly #console: Console;
  #build: Build | undefined;
  #session: Session | undefined;
  /** The move in progress. */
  #move: Move | undefined;
  /** The move to make next. Only one waits, so a key that is held down cannot pile up work. */
  #next: Move | undefined;
  #redraw: ReturnType<typeof setTimeout> | undefined;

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

  /** A move cuts short the one in progress, unless it is the same move again. */
  move(move: Move): void {
    if (move !== this.#move) this.#interrupt();
    this.#next = move;
    const session = this.#session ??= this.#newSession();
    if (session && !this.#move) this.#work(session);
  }

  updateBreakpoints(): void {
    if (this.#session) this.#session.breakpoints = this.#panes.breakpoints;
  }

  #interrupt(): void {
    this.#next = undefined;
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

  /** Makes moves until none waits, or the session is replaced. */
  async #work(session: Session): Promise<void> {
    this.#showProgress(REDRAW_MILLISECONDS);
    while (this.#next && session === this.#session) {
      const move = this.#move = this.#next;
      this.#next = undefined;
      this.updateBreakpoints();
      const before = takeSnapshot(session);
      await session.move(move);
      if (session !== this.#session) break;
      this.#move = undefined;
      this.#draw(before, move);
    }
  }

  /** Redraws now and then while a move lasts: less often if drawing is slow, so that the program has most time. */
  #showProgress(delay: number): void {
    clearTimeout(this.#redraw);
    this.#redraw = setTimeout(() => {
      if (!this.#move) return;
      const start = performance.now();
      if (!this.#console.isAsking) this.#draw(undefined);
      this.#showProgress(Math.max(REDRAW_MILLISECONDS, 4 * (performance.now() - start)));
    }, delay);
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
