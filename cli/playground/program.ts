// What the command hands to the page. Both sides import this, so it uses neither Deno nor the DOM.

import type { Language } from "../files/languages.ts";
import type { Options } from "../usage/mod.ts";

/** A text in the editor, and how it is to be compiled and run. */
export interface Program extends Pick<Options, "dialect" | "mepaDialect" | "target" | "strictEwvm"> {
  readonly name: string;
  readonly text: string;
  readonly language: Language;
}

/** Data for the page, as an element that no text inside it can close. */
export function dataElement(id: "examples-data" | "opening-data", data: unknown): string {
  return `<script id="${id}" type="application/json">${
    JSON.stringify(data).replaceAll("<", "\\u003c")
  }</script>`;
}
