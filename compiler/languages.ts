/** The languages. Each is a front end, and nothing after the front end knows which one it was. */
import { minic } from "./minic/mod.ts";
import { pascal } from "./pascal/mod.ts";
import { pl0 } from "./pl0/mod.ts";
import { rascal } from "./rascal/mod.ts";
import type { FrontEnd } from "./tree/mod.ts";

/** A source language: Pascal, Rascal, PL/0 or the small C-like language. */
export type Language = "pascal" | "rascal" | "pl0" | "minic";

/** The front end of each language. */
export const FRONT_ENDS: Readonly<Record<Language, FrontEnd>> = {
  pascal,
  rascal,
  pl0,
  minic,
};
