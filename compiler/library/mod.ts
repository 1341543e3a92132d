/**
 * The run-time library: Pascal source, handed to the Pascal front end one declaration at a time, when a program
 * or a back end asks for it by name.
 */

import { BY_MNEMONIC } from "../../asm/instructions.ts";
import type { Dialect, Target } from "../tree/mod.ts";
import { CRT, SCREEN } from "./crt.ts";
import { CALENDAR, DATES } from "./dates.ts";
import { COURSE_OVERRIDES, ISO_OVERRIDES } from "./dialects.ts";
import { EWVM_OVERRIDES } from "./ewvm/mod.ts";
import { EXTERNALS } from "./externals.ts";
import { failureRoutine } from "./failures.ts";
import { FILE_INTERNALS, FILES, ISO_FILES } from "./files.ts";
import { FORMAT_INTERNALS, FORMATS } from "./format.ts";
import { MATH } from "./math.ts";
import { ISO_NUMBERS, NUMBER_INTERNALS, NUMBERS } from "./numbers.ts";
import { PRIMITIVES } from "./primitives.ts";
import { PROCESS } from "./process.ts";
import { READING } from "./reading.ts";
import { SCANNING } from "./scanning.ts";
import { declarationsOf, type Section, type Unit } from "./section.ts";
import { STATISTICS } from "./statistics.ts";
import { STRING_INTERNALS, STRINGS } from "./strings.ts";
import { SYSUTILS } from "./sysutils.ts";
import { TYPED_FILES } from "./typed_files.ts";
import { WRITING, writingRoutine } from "./writing.ts";

export type { Unit } from "./section.ts";

/** What decides which body a routine has. */
export interface LibraryOptions {
  readonly target: Target;
  readonly dialect: Dialect;
}

/** The declarations of one name. */
export interface LibraryEntry {
  readonly source: string;
  readonly unit: Unit;
}

/** What programs can name, in the order of the manual. */
export const PUBLIC_SECTIONS: readonly Section[] = [
  ISO_NUMBERS,
  ISO_FILES,
  NUMBERS,
  STRINGS,
  FILES,
  PROCESS,
  MATH,
  STATISTICS,
  SYSUTILS,
  FORMATS,
  DATES,
  CRT,
];

/** A section is indexed when the search first reaches it, so what most programs need comes first. */
const SECTIONS: readonly Section[] = [
  WRITING,
  PRIMITIVES,
  READING,
  NUMBER_INTERNALS,
  STRING_INTERNALS,
  ...PUBLIC_SECTIONS,
  SCANNING,
  FILE_INTERNALS,
  TYPED_FILES,
  FORMAT_INTERNALS,
  CALENDAR,
  SCREEN,
  EXTERNALS,
];

const DIALECT_OVERRIDES: Readonly<Record<Dialect, readonly Section[]>> = {
  fpc: [],
  iso: [ISO_OVERRIDES],
  course: [COURSE_OVERRIDES],
};

/** The source that declares a lower-case name, as this dialect and this target need it. */
export function findLibraryEntry(
  name: string,
  { target, dialect }: LibraryOptions,
): LibraryEntry | undefined {
  const generated = writingRoutine(name, dialect) ?? failureRoutine(name);
  if (generated) return { source: generated, unit: "internal" };
  const isEwvm = target === "ewvm";
  for (const section of [...DIALECT_OVERRIDES[dialect], ...(isEwvm ? EWVM_OVERRIDES : []), ...SECTIONS]) {
    const source = declarationsOf(section).get(name);
    if (source) return { source: isEwvm ? withoutExtensions(source) : source, unit: section.unit };
  }
  return undefined;
}

/** Every name that a program can use, in lower case. */
export function libraryNames(): string[] {
  return PUBLIC_SECTIONS.flatMap((section) => [...declarationsOf(section).keys()]);
}

/** A routine that is an extension instruction, and has no other body, cannot be had on the EWVM. */
function withoutExtensions(source: string): string {
  return source.replace(/instruction\s+'.*';/g, (directive: string): string => {
    const mnemonics = [...directive.matchAll(/'(\w+)/g)].map((match) => match[1]);
    return mnemonics.some((mnemonic) => BY_MNEMONIC.get(mnemonic)?.isExtension) ? "unavailable;" : directive;
  });
}
