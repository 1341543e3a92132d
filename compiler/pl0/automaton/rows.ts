// Splits a table's text into rows and fields, however an editor or a spreadsheet saved it.

import type { Reporter } from "../../../asm/diagnostics.ts";
import { abridge } from "../../../asm/messages/mod.ts";
import type { Span } from "../../../asm/source.ts";

/** A row under the header. It serves as its own span. */
export interface Row extends Span {
  /** One for each column, trimmed unless it is a single blank. */
  readonly fields: readonly string[];
}

/** Far above any hand-made table; it bounds the search for loops. */
const MOST_ROWS = 5000;

/** The rows of a table with these columns. Blank lines, and a title above the header, are skipped. */
export function readRows(reporter: Reporter, columns: readonly string[]): Row[] {
  const header = columns.join("|");
  const rows: Row[] = [];
  let split: Splitter | undefined;
  for (const { 0: line, index: start } of reporter.source.text.matchAll(/[^\r\n]+/g)) {
    const span = { start, end: start + line.length };
    if (!split) split = splitterFor(line, columns);
    else if (rows.length + reporter.errorCount >= MOST_ROWS) {
      reporter.error(span, "table-too-large", { limit: MOST_ROWS });
      break;
    } else {
      const fields = split(line);
      if (fields.length > columns.length) reporter.error(span, "table-row", { header, found: abridge(line) });
      else if (fields.length > 0) {
        rows.push({
          ...span,
          fields: columns.map((_, column) => fields[column] ?? ""),
        });
      }
    }
  }
  if (!split) reporter.error({ start: 0, end: 0 }, "table-header", { header });
  return rows;
}

type Splitter = (line: string) => string[];

/** The way of splitting lines that makes this one the header, if there is one. */
function splitterFor(line: string, columns: readonly string[]): Splitter | undefined {
  if (line.length > 200) return undefined;
  const splitters: Splitter[] = [splitAtBars];
  for (const separator of ",;\t") {
    splitters.push((text) => tidy(splitCells(text, separator)));
    // A spreadsheet that took whole rows for cells cuts them at each separator, and pads the other rows.
    splitters.push((text) => splitAtBars(dropEmptyEnd(splitCells(text, separator)).join(separator)));
  }
  const wanted = columns.join().toLowerCase();
  return splitters.find((split) => {
    const fields = split(line);
    return fields.length === columns.length && fields.join().toLowerCase() === wanted;
  });
}

/** The table's own format has no quoting, but three bars in a row can only hold a `|` between them. */
function splitAtBars(line: string): string[] {
  const bar = /^([^|]+)\|\|\|([^|]+\|[^|]+)$/.exec(line);
  const fields = bar ? [bar[1], "|", ...bar[2].split("|")] : line.split("|");
  return tidy(fields.map((field) => /^\s*".+"\s*$/.test(field) ? unquote(field.trim()) : field));
}

/** Splits a line of ordinary CSV. */
function splitCells(line: string, separator: string): string[] {
  const cell = new RegExp(`(?:("(?:[^"]|""){0,9999}")|([^${separator}]*))(?:${separator}|$)`, "g");
  return Array.from(line.matchAll(cell), ([, quoted, bare]) => quoted ? unquote(quoted) : bare);
}

function unquote(field: string): string {
  return field.slice(1, -1).replaceAll('""', '"');
}

function tidy(fields: string[]): string[] {
  return dropEmptyEnd(fields).map((field) => field.length === 1 ? field : field.trim());
}

function dropEmptyEnd(fields: string[]): string[] {
  return fields.slice(0, fields.findLastIndex((field) => field.trim() !== "") + 1);
}
