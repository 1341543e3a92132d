import { type Diagnostic, SUGGESTION } from "../asm/diagnostics.ts";
import {
  type Arguments,
  type ArgumentsOf,
  type Code,
  fill,
  type Locale,
  word,
  type Wording,
} from "../asm/messages/mod.ts";

/** A command that cannot be carried out as given. It ends the command with a message and exit code 64. */
export class UsageError extends Error {
  override name = "UsageError";

  constructor(readonly code: Code, readonly args: Arguments, readonly suggestion?: string) {
    super(word(code, args, "en").message);
  }

  /** The error in the form that messages about programs have, with pasvm itself as its place. */
  toDiagnostic(locale: Locale): Diagnostic {
    const { code, args, suggestion } = this;
    const text = word(code, args, locale);
    if (suggestion) text.hint = fill(SUGGESTION, { suggestion }, locale);
    return { severity: "error", code, ...text, file: "pasvm", line: 0, column: 0, length: 0 };
  }
}

/** Makes a usage error, with the type checker demanding the message's arguments. */
export function usageError<C extends Code>(code: C, args: ArgumentsOf<C>, suggestion?: string): UsageError {
  return new UsageError(code, args, suggestion);
}

/** Fills a wording in every locale, so that it can be an argument of a message. */
export function phrase(wording: Wording, args: Arguments): Wording {
  return { en: fill(wording, args, "en"), pt: fill(wording, args, "pt") };
}
