import { STANDARD_INPUT } from "./channels.ts";
import { END_OF_INPUT } from "./input.ts";
import type { World } from "./world.ts";

const LINE_FEED = 10;
const ENTER = 13;

/** The PC keyboard's codes for the arrows, Home and End, by the last letter of their escape sequences. */
const SCAN_CODES: Readonly<Record<string, string>> = { A: "H", B: "P", C: "M", D: "K", H: "G", F: "O" };

/** The keyboard as crt shows it: one character a key, except that an arrow is #0 and then its scan code. */
export class Keys {
  readonly #world: World;
  #pending = "";

  constructor(world: World) {
    this.#world = world;
  }

  /** Away from a terminal the keys are the input's characters, and Enter is held down once they run out. */
  read(): number {
    const world = this.#world;
    world.output.flush();
    this.#pending ||= translate(world.host.terminal?.readKey() ?? "");
    const code = this.#pending ? this.#pending.charCodeAt(0) : world.reader(STANDARD_INPUT).readCharacter();
    this.#pending = this.#pending.slice(1);
    return code === END_OF_INPUT || code === LINE_FEED ? ENTER : code;
  }

  isPressed(): boolean {
    this.#world.output.flush();
    return this.#pending !== "" || (this.#world.host.terminal?.isKeyPressed() ?? true);
  }
}

function translate(key: string): string {
  if (key === "\x7f") return "\b";
  const scanCode = key.length === 3 && key.startsWith("\x1b") ? SCAN_CODES[key[2]] : undefined;
  return scanCode ? `\0${scanCode}` : key;
}
