// The state of the run, in the toolbar: which buttons work, and a few words on where things stand.

import type { Move, Session } from "../../inspect/mod.ts";
import type { Build } from "./build.ts";
import { byId } from "./dom.ts";

type Status = readonly [mood: "" | "good" | "busy" | "paused" | "bad", words: string];

/** `move` is the one in progress, if there is one. */
export function drawToolbar(
  build: Build,
  session: Session | undefined,
  move: Move | undefined,
  isAsking: boolean,
): void {
  const steps = session?.machine.steps ?? 0;
  const canGoOn = build.executable !== undefined && !session?.hasEnded;
  const enabled = {
    run: build.executable !== undefined,
    reset: session !== undefined,
    back: steps > 0,
    backi: steps > 0,
    step: canGoOn,
    next: canGoOn,
    stepi: canGoOn,
    finish: canGoOn && session !== undefined && session.inspector.depth > session.level,
  };
  for (const [id, isEnabled] of Object.entries(enabled)) byId<HTMLButtonElement>(id).disabled = !isEnabled;
  byId("run-label").textContent = move ? "Pause" : !session ? "Run" : canGoOn ? "Continue" : "Run again";
  byId("run-icon").setAttribute("href", move ? "#icon-pause" : "#icon-run");

  const [mood, words] = session ? statusOfRun(session, move, isAsking) : statusOfBuild(build);
  byId("status").className = mood;
  byId("status").textContent = session ? `${words} · ${counted(steps, "step")}` : words;
}

function statusOfBuild({ executable, diagnostics }: Build): Status {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  if (!executable) return ["bad", counted(errors, "error")];
  return ["", diagnostics.length > 0 ? `Ready, with ${counted(diagnostics.length, "warning")}` : "Ready"];
}

function statusOfRun(session: Session, move: Move | undefined, isAsking: boolean): Status {
  const { status, exitCode } = session.machine;
  const line = session.lineAt();
  if (isAsking) return ["paused", "Waiting for input"];
  if (move) return ["busy", move.startsWith("back") ? "Going back" : "Running"];
  if (status === "ok") return ["good", exitCode ? `Finished with exit code ${exitCode}` : "Finished"];
  if (session.hasEnded) {
    return ["bad", `${status === "limit" ? "Limit reached" : "Run-time error"} on line ${line}`];
  }
  return ["paused", line > 0 ? `Paused at line ${line}` : "Paused"];
}

function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
