// The controls along the top: the language, and how to compile and run.

import { endingOf, isSourceLanguage, type Language, languageOfName } from "../../files/languages.ts";
import type { Options } from "../../usage/mod.ts";
import type { Program } from "../program.ts";
import { byId } from "./dom.ts";

export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = {
  pascal: "Pascal",
  rascal: "Rascal",
  pl0: "PL/0",
  minic: "Small C",
  vm: "EWVM assembly",
  mepa: "MEPA",
};

/** A dialect is a choice of its own in the menu, under the key `language:dialect`. */
const DIALECT_NAMES: Readonly<Record<string, string>> = {
  "pascal:iso": "Pascal (ISO 7185)",
  "pascal:course": "Pascal (course)",
  "mepa:ref": "MEPA (reference)",
  "mepa:book": "MEPA (book)",
  "mepa:short": "MEPA (short calls)",
};

export class Settings {
  readonly #language = byId<HTMLSelectElement>("language");
  readonly #target = byId<HTMLSelectElement>("target");
  readonly #strict = byId<HTMLInputElement>("strict");
  readonly #optimise = byId<HTMLInputElement>("optimise");
  readonly #locale = byId<HTMLSelectElement>("locale");
  #name = "";

  constructor(onChange: () => void) {
    for (const [language, title] of Object.entries(LANGUAGE_NAMES)) {
      const dialects = Object.entries(DIALECT_NAMES).filter(([key]) => key.startsWith(`${language}:`));
      this.#language.append(
        new Option(title, language),
        ...dialects.map(([key, title]) => new Option(title, key)),
      );
    }
    this.#locale.value = navigator.language.startsWith("pt") ? "pt" : "en";
    for (const control of [this.#language, this.#target, this.#strict, this.#optimise, this.#locale]) {
      control.addEventListener("change", () => {
        // Only code for the web EWVM can pass its strict machine.
        if (control === this.#strict && this.#strict.checked) this.#target.value = "ewvm";
        if (control === this.#target && this.#target.value !== "ewvm") this.#strict.checked = false;
        this.show(this.program(""));
        onChange();
      });
    }
  }

  /** The flags of the command line that would do the same. */
  get options(): Options {
    const { dialect, mepaDialect, target, strictEwvm } = this.program("");
    const locale = this.#locale.value === "pt" ? "pt" : "en";
    return {
      dialect,
      mepaDialect,
      target,
      strictEwvm,
      locale,
      optimisation: this.#optimise.checked ? "1" : "0",
    };
  }

  /** A text with the present settings. */
  program(text: string): Program {
    const [language, variety] = this.#language.value.split(":") as [Language, string?];
    const dialect = { [language === "mepa" ? "mepaDialect" : "dialect"]: variety };
    const target = this.#target.value as Program["target"];
    const isNameApt = (languageOfName(this.#name) ?? language) === language;
    const name = isNameApt ? this.#name : this.#name.replace(/\.\w*$/, endingOf(language));
    return {
      name,
      text,
      language,
      ...dialect,
      target,
      strictEwvm: this.#strict.checked && language !== "mepa",
    };
  }

  show(program: Program): void {
    const { name, language, strictEwvm = false, target = strictEwvm ? "ewvm" : "pasvm" } = program;
    const key = `${language}:${language === "mepa" ? program.mepaDialect : program.dialect}`;
    this.#name = byId("file-name").textContent = name;
    this.#language.value = key in DIALECT_NAMES ? key : language;
    this.#target.value = target;
    this.#strict.checked = strictEwvm;
    this.#strict.disabled = language === "mepa";
    this.#target.disabled = this.#optimise.disabled = !isSourceLanguage(language);
  }
}
