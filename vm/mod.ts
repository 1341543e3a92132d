/**
 * The virtual machine: runs EWVM assembly, bytecode and MEPA code under limits.
 *
 * @module
 */

export type { Diagnostic } from "../asm/diagnostics.ts";
export type { Engine } from "./environment.ts";
export type { CallSite, RuntimeError } from "./failure.ts";
export { MemoryFileSystem } from "./io/mod.ts";
export type { External, FileSystem, HostOptions, InputSource, OutputSink, Terminal } from "./io/mod.ts";
export type { Limits } from "./limits.ts";
export { type Executable, load, type LoadOptions, type LoadResult } from "./load.ts";
export { Machine, type MachineOptions, type Status } from "./machine.ts";
export type { Block, Frame, Inspector, Value } from "./processor.ts";
export { run, type RunResult } from "./run.ts";
export type { MepaDialect } from "./mepa/mod.ts";
