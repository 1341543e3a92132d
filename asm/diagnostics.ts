// Diagnostics are data; `render.ts` is one way to show them.

import { type ArgumentsOf, type Code, fill, type Locale, word, type Wording } from "./messages/mod.ts";
import type { Source, Span } from "./source.ts";

/** A mistake or a doubt about a program, with its place. */
export interface Diagnostic {
  /** An error rejects or stops the program; a warning does not. */
  readonly severity: "error" | "warning";
  /** The stable name that `pasvm explain` takes. */
  readonly code: string;
  /** What is wrong. */
  readonly message: string;
  /** How to mend it. */
  readonly hint?: string;
  /** The analysis that found it, for languages whose courses tell them apart. */
  readonly phase?: "lexical" | "syntactic" | "semantic";
  /** The name that the text was given. */
  readonly file: string;
  /** Counted from 1; 0 when the diagnostic is about the whole file. */
  readonly line: number;
  /** Counted from 1, in UTF-16 code units; 0 when it is about the whole line. */
  readonly column: number;
  /** How many code units the place covers. */
  readonly length: number;
}

/** What a report may add to the catalogue's entry. */
export interface Details {
  /** Replaces the entry's hint. It may use the message's placeholders. */
  readonly hint?: Wording;
  /** A near miss, which makes the hint "did you mean ...?". */
  readonly suggestion?: string;
  readonly phase?: Diagnostic["phase"];
}

/** More than anyone reads; the cap keeps a garbage file cheap. */
const MOST_REPORTS = 100;

export const SUGGESTION: Wording = { en: "did you mean `{suggestion}`?", pt: "queria dizer `{suggestion}`?" };

/** Collects the diagnostics about one source text. */
export class Reporter {
  readonly #reports: Diagnostic[] = [];
  readonly #counts = { error: 0, warning: 0 };

  constructor(readonly source: Source, readonly locale: Locale = "en") {}

  get errorCount(): number {
    return this.#counts.error;
  }

  /** True once further errors are dropped, so that callers can skip the search for a suggestion. */
  get isFull(): boolean {
    return this.#counts.error > MOST_REPORTS;
  }

  /** The reports in order of position. */
  get diagnostics(): Diagnostic[] {
    const sorted = this.#reports.toSorted((a, b) => a.line - b.line || a.column - b.column);
    if (this.isFull) {
      sorted.push(fileError(this.source.name, "too-many-errors", { count: MOST_REPORTS }, this.locale));
    }
    return sorted;
  }

  error<C extends Code>(span: Span, code: C, args: ArgumentsOf<C>, details: Details = {}): void {
    this.#report("error", span, code, args, details);
  }

  warning<C extends Code>(span: Span, code: C, args: ArgumentsOf<C>, details: Details = {}): void {
    this.#report("warning", span, code, args, details);
  }

  #report<C extends Code>(
    severity: Diagnostic["severity"],
    span: Span,
    code: C,
    args: ArgumentsOf<C>,
    { hint, suggestion, phase }: Details,
  ): void {
    if (++this.#counts[severity] > MOST_REPORTS) return;
    const text = word(code, args, this.locale);
    if (hint) text.hint = fill(hint, args, this.locale);
    if (suggestion) text.hint = fill(SUGGESTION, { suggestion }, this.locale);
    this.#reports.push({
      severity,
      code,
      ...text,
      ...(phase && { phase }),
      file: this.source.name,
      ...this.source.positionAt(span.start),
      length: span.end - span.start,
    });
  }
}

/** An error about a file as a whole. */
export function fileError<C extends Code>(
  file: string,
  code: C,
  args: ArgumentsOf<C>,
  locale: Locale = "en",
): Diagnostic {
  return { severity: "error", code, ...word(code, args, locale), file, line: 0, column: 0, length: 0 };
}
