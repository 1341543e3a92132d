/**
 * pasvm as a library: compile, assemble and run. It needs no permissions.
 *
 * @module
 */

export * from "./asm/mod.ts";
export * from "./compiler/mod.ts";
export * from "./vm/mod.ts";
