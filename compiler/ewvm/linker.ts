/** Puts a program together: the main program, and every routine that its code turns out to need. */
import { BY_MNEMONIC } from "../../asm/instructions.ts";
import type { Routine } from "../tree/mod.ts";
import type { Label, Line } from "./code.ts";
import type { Section } from "./listing.ts";
import { improve } from "./peephole.ts";
import {
  generateGlobals,
  generateMain,
  generateRoutine,
  generateStartUp,
  generateSupport,
} from "./routines.ts";
import { BLOCK_INSTRUCTIONS, withStandIns } from "./stand_ins.ts";
import { QUOTE_STAND_IN } from "./support.ts";
import type { Unit } from "./unit.ts";

/** The sections of a program: the main program, the user's routines in order, then the library's. */
export function link(unit: Unit): Section[] {
  const linker = new Linker(unit);
  const { main } = unit.program;
  if (!unit.options.optimise) linker.requireAllIn(main);
  const sections = [{ name: main.name, routine: main, lines: linker.mainProgram() }, ...linker.routines()];
  // Clearing or copying a short array is no reason to tie a program to pasvm.
  const isTied = unit.hasLongBlocks ||
    extensionsIn(sections).some((name) => !BLOCK_INSTRUCTIONS.includes(name));
  if (isTied && !unit.forEwvm) return sections;
  unit.storesQuotes ||= readsIntoCopies(unit, sections);
  // A stand-in is a routine that needs no stand-ins itself.
  const plain = sections.map((section) => ({
    ...section,
    lines: linker.requireCallees(withStandIns(unit, section.lines)),
  }));
  return [...plain, ...linker.routines()];
}

/** The extension instructions that some code uses. */
export function extensionsIn(sections: readonly Section[]): string[] {
  const used = new Set<string>();
  for (const { lines } of sections) for (const { op } of lines) used.add(op);
  return [...used].filter((op) => BY_MNEMONIC.get(op)?.isExtension).sort();
}

/** The library copies a string a character at a time, which turns a quote from the input into its stand-in. */
function readsIntoCopies({ forEwvm }: Unit, sections: readonly Section[]): boolean {
  const has = (test: (line: Line) => boolean): boolean => sections.some(({ lines }) => lines.some(test));
  return forEwvm && has(({ op }) => op === "read") && has(({ operand }) => operand === `"${QUOTE_STAND_IN}"`);
}

/** A nested routine goes by `outer.inner`, which tells a debugger whose variables it can see. */
function qualifiedName({ name, level, parent }: Routine): string {
  return level > 1 ? `${qualifiedName(parent!)}.${name}` : name;
}

class Linker {
  readonly #required = new Set<Label>();
  readonly #waiting: Label[] = [];
  #generated: Section[] = [];

  constructor(readonly unit: Unit) {}

  /** Keeps the routines declared in `outer`, whether or not they are called. */
  requireAllIn(outer: Routine): void {
    for (const routine of outer.routines) {
      if (routine.body.kind === "block") this.#require(this.unit.entryOf(routine));
      this.requireAllIn(routine);
    }
  }

  /** The code of the main program. Its start comes last, since any routine may need a further global. */
  mainProgram(): Line[] {
    const { unit } = this;
    const body = this.#finish(generateMain(unit));
    let startUp = this.#finish(generateStartUp(unit, unit.program.main.locals));
    for (let prepared = 0;;) {
      this.#generateWaiting();
      const fresh = unit.statics.slice(prepared);
      if (fresh.length === 0) break;
      prepared += fresh.length;
      startUp = this.#finish(generateStartUp(unit, fresh)).concat(startUp);
    }
    return this.#finish(generateGlobals(unit)).concat(startUp, body);
  }

  /** The routines that have come to be needed since the last call. */
  routines(): Section[] {
    this.#generateWaiting();
    const position = ({ routine }: Section) =>
      routine && !routine.inLibrary ? routine.span.start : Number.MAX_VALUE;
    const sections = this.#generated.sort((a, b) => position(a) - position(b));
    this.#generated = [];
    return sections;
  }

  /** Notes the routines that some code refers to. */
  requireCallees(lines: Line[]): Line[] {
    for (const { op, label } of lines) if (op === "pusha") this.#require(label!);
    return lines;
  }

  #generateWaiting(): void {
    const { unit } = this;
    for (let entry = this.#waiting.pop(); entry; entry = this.#waiting.pop()) {
      const callee = unit.callees.get(entry)!;
      this.#generated.push(
        typeof callee === "string" ? { name: callee, lines: this.#finish(generateSupport(unit, callee)) } : {
          name: qualifiedName(callee),
          routine: callee,
          lines: this.#finish(generateRoutine(unit, callee)),
        },
      );
    }
  }

  /** Only what is left after the peephole pass counts, so a call in dead code keeps nothing alive. */
  #finish(lines: Line[]): Line[] {
    return this.requireCallees(this.unit.options.optimise ? improve(lines) : lines);
  }

  #require(entry: Label): void {
    if (this.#required.has(entry)) return;
    this.#required.add(entry);
    this.#waiting.push(entry);
  }
}
