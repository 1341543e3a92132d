// How an instruction gives up. These are thrown inside the VM and caught by `Machine`, so they never reach a
// host. They are not `Error`s, because a JavaScript stack trace would cost time and tell nobody anything.

import type { Arguments, ArgumentsOf, Code } from "../asm/messages/mod.ts";

/** A run-time error or a limit: the program cannot go on. */
export class Fault {
  /** `noteArgs` are further arguments, for the message that a `@fault` note puts in this one's place. */
  constructor(readonly code: Code, readonly args: Arguments, readonly noteArgs: Arguments = {}) {}
}

/** Makes a fault, with the type checker demanding the message's arguments: `throw fault(...)`. */
export function fault<C extends Code>(code: C, args: ArgumentsOf<C>): Fault {
  return new Fault(code, args);
}

/** The input has run dry for now. Nothing was consumed, so the instruction can be tried again. */
export class InputWanted {}
