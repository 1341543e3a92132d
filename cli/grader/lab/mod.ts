// Reading a lab.

export { badLab, type Case, DEFAULT_LIMITS, type Lab, readLab } from "./lab.ts";
export type { CompilerLimits } from "./settings.ts";
