/**
 * Kowaltowski's MEPA machine: a loader for its text, and a processor that `Machine` drives.
 *
 * @module
 */

export type { MepaDialect } from "./dialects.ts";
export { findMepaInstruction, type MepaInstruction, mepaInstructions } from "./instructions.ts";
export { loadMepa, type MepaProgram } from "./loader.ts";
export { MepaProcessor } from "./processor.ts";
