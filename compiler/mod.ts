/**
 * The compiler: Pascal, Rascal, PL/0 and a small C-like language, to EWVM or MEPA assembly text.
 *
 * @module
 */
export { compile } from "./compile.ts";
export type { CompileOptions, CompileResult } from "./compile.ts";
export type { Language } from "./languages.ts";
export type { Dialect, Target } from "./tree/mod.ts";
export type { Diagnostic } from "../asm/diagnostics.ts";
export type { Locale } from "../asm/messages/mod.ts";
