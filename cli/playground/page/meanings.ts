// What an instruction does, from the same tables that the assemblers read.

import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import { BY_MNEMONIC } from "../../../asm/instructions.ts";
import { findMepaInstruction } from "../../../vm/mepa/mod.ts";
import { element } from "./dom.ts";

export type InstructionSet = "vm" | "mepa";

/** How an instruction is written, and one line on what it does. */
export function meaningOf(
  mnemonic: string,
  set: InstructionSet,
): { form: string; meaning: string } | undefined {
  if (set === "mepa") {
    const found = findMepaInstruction(mnemonic);
    return found && { form: `${found.mnemonic} ${found.operands}`, meaning: plain(found.meaning) };
  }
  const found = BY_MNEMONIC.get(mnemonic.toLowerCase());
  if (!found) return undefined;
  const operand = found.operand === "none" ? "" : ` ${found.operand.toUpperCase()}`;
  const note = found.isExtension ? " An extension: the web EWVM lacks it." : "";
  return { form: found.mnemonic + operand, meaning: `( ${found.effect} )  ${plain(found.meaning)}${note}` };
}

/** Shows the meaning of the instruction under the pointer. */
export function meaningsOnHover(set: InstructionSet): Extension {
  return hoverTooltip(({ state }, position) => {
    const word = state.wordAt(position);
    if (!word) return null;
    const before = state.sliceDoc(state.doc.lineAt(position).from, word.from).replace(/"[^"]*"/g, "");
    const found = /\/\/|[;"]/.test(before) ? undefined : meaningOf(state.sliceDoc(word.from, word.to), set);
    if (!found) return null;
    const dom = element("div", "meaning", element("code", "", found.form), found.meaning);
    return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
  });
}

/** The tables are written for the manual, with Markdown's backquotes. */
function plain(text: string): string {
  return text.replaceAll("`", "");
}
