// Rewrites the tables of docs/instructions.md from the instruction table.

import { type Instruction, INSTRUCTIONS } from "../asm/instructions.ts";

export const INSTRUCTIONS_PAGE = new URL("../docs/instructions.md", import.meta.url);

const MARKER = "<!-- The rest of this page is written by scripts/instructions_page.ts. -->\n";

function row({ op, mnemonic, operand, effect, meaning }: Instruction): string {
  return `| ${op} | \`${mnemonic}\` | ${operand === "none" ? "" : operand} | \`${effect}\` | ${meaning} |\n`;
}

function table(title: string, isExtension: boolean): string {
  const heading = "| Opcode | Mnemonic | Operand | Stack | Meaning |\n| --- | --- | --- | --- | --- |\n";
  const rows = INSTRUCTIONS.filter((instruction) => instruction.isExtension === isExtension).map(row);
  return `\n## ${title}\n\n<!-- deno-fmt-ignore -->\n${heading}${rows.join("")}`;
}

/** The page with its tables up to date. */
export function withTable(page: string): string {
  const prose = page.slice(0, page.indexOf(MARKER) + MARKER.length);
  return prose + table("The EWVM's instructions", false) + table("Extensions", true);
}

if (import.meta.main) {
  Deno.writeTextFileSync(INSTRUCTIONS_PAGE, withTable(Deno.readTextFileSync(INSTRUCTIONS_PAGE)));
}
