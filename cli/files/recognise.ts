// Tells a program's language from its text, for files whose names do not say.

import type { Language } from "./languages.ts";

/** A language shows in its opening lines, and a sample keeps the patterns cheap. */
const SAMPLE_SIZE = 64 * 1024;

const STRINGS_AND_COMMENTS = /'[^'\n]*'|"[^"\n]*"|\/\/.*|\(\*[^]*?(?:\*\)|$)|\/\*[^]*?(?:\*\/|$)/g;
const BRACED = /\{[^}]*(?:\}|$)/g;

const MEPA_LINE = /^[ \t]*(\w+:[ \t]*)?(INPP|MAIN|CRCT|LDCT|CRVL|LDVL|AMEM|ALOC)\b(?![ \t]*[:(=])/im;
const EWVM_WORD = /(^|\s)(push[ifsngl]\s*[-+\d"]|pusha\s+\w|push[gfs]p\b)|^\s*start\s+(\w+\s+)*stop\b/i;
const C_SIGNS = /^[ \t]*int\s+\w|\bprint\s*\(|=\s*read\s*\(\s*\)/m;
const HEADING = /^\s*program\s+\w+\s*[;(]/i;

/** Both are needed: a makefile has `:=` too, and a sentence may finish with "end." */
const BLOCK_OPENING = /\bbegin\b|^\s*(var|const|type|uses|procedure|function)\s/i;
const BLOCK_SIGNS = /\bend\s*[;.]|:=/i;

/** A declared type, a string, or a word that only the Pascal family has. */
const PASCAL_FAMILY_SIGNS = /:(?!=)|['"]|\b(writeln|readln|uses|function|repeat)\b/i;
const PL0_SIGNS = /\b(call|odd)\s+\w|[?!]|\bvar\s+\w+\s*(,\s*\w+\s*)*;|\bconst\s+\w+\s*=\s*\d+\s*,/i;

/** Rascal is nearly a subset of Pascal; these are things that it lacks. */
const BEYOND_RASCAL = new RegExp(
  "['\"{[^/]|\\(\\*|\\b(BEGIN|Begin|PROGRAM|Program)\\b|\\bprogram\\s+\\w+\\s*\\(|" +
    "\\b(writeln|readln|uses|const|type|for|repeat|case|real|char|string|longint|mod|[Ww]rite[Ll]n|Write)\\b",
);

/** The languages that the text could be in: none, one, or several that it does not tell apart. */
export function recogniseLanguage(text: string): Language[] {
  const sample = text.slice(0, SAMPLE_SIZE);
  const code = sample.replace(STRINGS_AND_COMMENTS, (piece) => /^['"]/.test(piece) ? '""' : " ");
  const unbraced = code.replace(BRACED, " ");
  const hasBlocks = HEADING.test(unbraced) || (BLOCK_OPENING.test(unbraced) && BLOCK_SIGNS.test(unbraced));
  if (MEPA_LINE.test(code) && !unbraced.includes(":=") && !/\bend\s*\./i.test(unbraced)) return ["mepa"];
  if (!hasBlocks) return EWVM_WORD.test(code) ? ["vm"] : C_SIGNS.test(code) ? ["minic"] : [];

  const hasHeading = /^\s*program\s/i.test(unbraced);
  if (!PASCAL_FAMILY_SIGNS.test(unbraced)) {
    if (PL0_SIGNS.test(unbraced)) return ["pl0"];
    if (!hasHeading) return ["pascal", "pl0"];
  }
  // The two print differently, so a program that is both and prints anything is not guessed at.
  const couldBeRascal = hasHeading && !BEYOND_RASCAL.test(sample) && /\bwrite\b/.test(code);
  return couldBeRascal ? ["pascal", "rascal"] : ["pascal"];
}
