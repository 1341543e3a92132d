// Shows a diagnostic as text, with the source line and a caret.

import type { Diagnostic } from "./diagnostics.ts";
import type { Locale } from "./messages/mod.ts";
import type { Source } from "./source.ts";

export interface RenderOptions {
  /** The text that the diagnostic is about; without it no line is quoted. */
  readonly source?: Source;
  readonly locale?: Locale;
  /** Whether to use ANSI colours. */
  readonly colour?: boolean;
}

const HEADINGS = {
  error: { en: "error", pt: "erro" },
  warning: { en: "warning", pt: "aviso" },
  lexical: { en: "lexical error", pt: "erro léxico" },
  syntactic: { en: "syntactic error", pt: "erro sintático" },
  semantic: { en: "semantic error", pt: "erro semântico" },
  hint: { en: "hint", pt: "dica" },
} as const;

const COLOURS = { error: "1;31", warning: "1;33", margin: "34", message: "1" } as const;

/** How much of a very long line is quoted on each side of the place. */
const CONTEXT = 80;

/** The lines that show `diagnostic`, each ended by a newline. */
export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const { source, locale = "en", colour = false } = options;
  const { severity, phase, code, message, hint, file, line, column } = diagnostic;
  const paint = (style: keyof typeof COLOURS, text: string): string =>
    colour ? `\x1b[${COLOURS[style]}m${text}\x1b[0m` : text;

  const heading = HEADINGS[severity === "error" && phase ? phase : severity][locale];
  const place = [printable(file), line, column].filter(Boolean).join(":");
  const lines = [
    `${place}: ${paint(severity, `${heading}[${code}]`)}: ${paint("message", printable(message))}`,
  ];
  const margin = " ".repeat(String(line).length + 1);
  if (source && line > 0) {
    const [text, underline] = quote(source.lineText(line), diagnostic);
    lines.push(`${paint("margin", ` ${line} |`)} ${text}`.trimEnd());
    if (column > 0) lines.push(`${paint("margin", `${margin} |`)} ${paint(severity, underline)}`);
  }
  if (hint) lines.push(`${paint("margin", `${margin} =`)} ${HEADINGS.hint[locale]}: ${printable(hint)}`);
  return lines.join("\n") + "\n";
}

/** The part of a line worth showing, and the carets to go under it. */
function quote(text: string, { column, length }: Diagnostic): [string, string] {
  const start = Math.max(0, column - 1);
  const end = start + Math.min(length, CONTEXT);
  const before = printable((start > CONTEXT ? "…" : "") + text.slice(Math.max(0, start - CONTEXT), start));
  const marked = printable(text.slice(start, end));
  const after = printable(text.slice(end, end + CONTEXT) + (text.length > end + CONTEXT ? "…" : ""));
  const underline = " ".repeat(displayWidth(before)) + "^".repeat(Math.max(1, displayWidth(marked)));
  return [before + marked + after, underline];
}

/** Expands tabs and shows control characters as pictures, so that a user's text cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control: string): string => {
    if (control === "\t") return "    ";
    return control < " " ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : "\ufffd";
  });
}

/** Terminal columns: combining accents take none; emoji and East Asian characters take two. */
export function displayWidth(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const wide = /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/gu;
  return count(/[^\p{Mn}\p{Me}\p{Cf}]/gu) + count(wide);
}
