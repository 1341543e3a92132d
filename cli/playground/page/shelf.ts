// Where programs come from and go to: the examples, the browser's storage, and files.

import { disassemble } from "../../../asm/mod.ts";
import { isBytecode } from "../../../asm/bytecode/mod.ts";
import { decodeText } from "../../files/decode.ts";
import { type Language, languageOfName } from "../../files/languages.ts";
import { recogniseLanguage } from "../../files/recognise.ts";
import type { Program } from "../program.ts";
import { byId, element } from "./dom.ts";
import { LANGUAGE_NAMES } from "./settings.ts";

/** The example that a page made with no file opens with. */
const FIRST_EXAMPLE = "factorial.pas";

const LARGEST_FILE = 16 * 1024 * 1024;

/** What the editor holds, and the way to replace it. */
export interface Desk {
  current(): Program;
  open(program: Program): void;
  complain(message: string): void;
}

export class Shelf {
  readonly #desk: Desk;
  readonly #menu = byId<HTMLSelectElement>("examples");
  readonly #opening: Program | null = JSON.parse(byId("opening-data").textContent);
  readonly #examples: Program[] = JSON.parse(byId("examples-data").textContent);
  /** Pages from files share one storage, and a page that is made again with a new program starts afresh. */
  readonly #key = `pasvm ${location.pathname} ${hashOf(this.#opening?.text ?? "")}`;
  #listed: Program[] = [];

  constructor(desk: Desk) {
    this.#desk = desk;
    this.#fillMenu();
    this.#menu.addEventListener("change", () => this.#replaceWith(this.#listed[Number(this.#menu.value)]));
    const picker = byId<HTMLInputElement>("file");
    picker.addEventListener("change", async () => {
      if (picker.files?.[0]) await this.#openFile(picker.files[0]);
      picker.value = "";
    });
  }

  /** What to show when the page opens. */
  get first(): Program {
    const example = this.#examples.find(({ name }) => name === FIRST_EXAMPLE) ?? this.#examples[0];
    return recall<Program>(this.#key) ?? this.#opening ?? example;
  }

  /** Keeps the editor's program for the next visit. */
  keep(): void {
    remember(this.#key, this.#desk.current());
  }

  save(): void {
    const { name, text } = this.#desk.current();
    const link = element("a", "");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    URL.revokeObjectURL(link.href);
  }

  /** A person's own text is never just overwritten: it goes into the menu. */
  #replaceWith(program: Program): void {
    const current = this.#desk.current();
    const isOwn = current.text.trim() !== "" && !this.#listed.some(({ text }) => text === current.text);
    if (isOwn) remember(`${this.#key} earlier`, [current, ...this.#earlier()].slice(0, 5));
    this.#desk.open(program);
    this.#fillMenu();
  }

  #earlier(): Program[] {
    return recall<Program[]>(`${this.#key} earlier`) ?? [];
  }

  #fillMenu(): void {
    const earlier = this.#earlier();
    const titleOf = (program: Program): string =>
      program.name + (earlier.includes(program) ? " (yours)" : "");
    const groups: [string, Program[]][] = [
      ["Your earlier texts", earlier],
      ["This page", this.#opening ? [this.#opening] : []],
      ...Object.entries(LANGUAGE_NAMES).map(([language, title]): [string, Program[]] => [
        title,
        this.#examples.filter((example) => example.language === language),
      ]),
    ];
    this.#listed = [];
    this.#menu.replaceChildren(this.#menu.options[0]);
    for (const [label, programs] of groups.filter(([, programs]) => programs.length > 0)) {
      const options = programs.map((program) =>
        new Option(titleOf(program), String(this.#listed.push(program) - 1))
      );
      this.#menu.append(Object.assign(element("optgroup", "", ...options), { label }));
    }
    this.#menu.selectedIndex = 0;
  }

  async #openFile(file: File): Promise<void> {
    if (file.size > LARGEST_FILE) return this.#desk.complain(`${file.name} is too large to be a program.`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const named = languageOfName(file.name);
    if (named === "bytecode" || isBytecode(bytes)) {
      const { assembly, diagnostics } = disassemble(bytes);
      if (assembly === undefined) return this.#desk.complain(`${file.name}: ${diagnostics[0].message}`);
      return this.#replaceWith({ name: `${file.name}.vm`, text: assembly, language: "vm" });
    }
    const text = decodeText(bytes);
    const language: Language = named ?? recogniseLanguage(text)[0] ?? "pascal";
    this.#replaceWith({ ...this.#desk.current(), name: file.name, text, language });
  }
}

/** A browser may refuse storage or run out of it, and the page must work all the same. */
export function remember(key: string, value: unknown): void {
  try {
    localStorage.setItem(key, JSON.stringify(value));
  } catch {
    // The text is still in the editor.
  }
}

export function recall<Kind>(key: string): Kind | undefined {
  try {
    return JSON.parse(localStorage.getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

function hashOf(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}
