// The one catalogue of messages. Each entry has a stable code and a wording in every locale.

import { ASSEMBLER_MESSAGES } from "./assembler.ts";
import { COMMAND_LINE_MESSAGES } from "./command_line.ts";
import { GENERATED_CODE_MESSAGES } from "./generated_code.ts";
import { COURSE_MESSAGES } from "./courses.ts";
import { LIBRARY_MESSAGES } from "./library.ts";
import { MACHINE_MESSAGES } from "./machine.ts";
import { MEPA_MESSAGES } from "./mepa.ts";
import { SEMANTIC_MESSAGES } from "./semantics.ts";
import { SYNTAX_MESSAGES } from "./syntax.ts";
import { PASCAL_CONTROL_MESSAGES } from "./pascal_control.ts";
import { PASCAL_TYPE_MESSAGES } from "./pascal_types.ts";
import {
  type Argument,
  type Arguments,
  fill,
  type Locale,
  type Message,
  type Placeholders,
} from "./wording.ts";

export * from "./wording.ts";

export const CATALOGUE = {
  ...ASSEMBLER_MESSAGES,
  ...MACHINE_MESSAGES,
  ...PASCAL_TYPE_MESSAGES,
  ...PASCAL_CONTROL_MESSAGES,
  ...GENERATED_CODE_MESSAGES,
  ...LIBRARY_MESSAGES,
  ...COMMAND_LINE_MESSAGES,
  ...SYNTAX_MESSAGES,
  ...SEMANTIC_MESSAGES,
  ...COURSE_MESSAGES,
  ...MEPA_MESSAGES,
} as const;

/** The stable name of a message, as `pasvm explain` takes it. */
export type Code = keyof typeof CATALOGUE;

type Templates<Entry> = Entry extends Message
  ? Entry[Locale] | (Entry extends { hint: Message } ? Entry["hint"][Locale] : never)
  : never;

/** The arguments that the message `C` needs. */
export type ArgumentsOf<C extends Code> = Readonly<
  Record<Placeholders<Templates<(typeof CATALOGUE)[C]>>, Argument>
>;

export function isCode(name: string): name is Code {
  return Object.hasOwn(CATALOGUE, name);
}

/** The text of a message and of its hint. */
export function word(code: Code, args: Arguments, locale: Locale): { message: string; hint?: string } {
  const entry: Message = CATALOGUE[code];
  const message = fill(entry, args, locale);
  return entry.hint ? { message, hint: fill(entry.hint, args, locale) } : { message };
}
