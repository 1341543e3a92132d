import type { Details } from "../../asm/diagnostics.ts";
import type { ArgumentsOf, Code } from "../../asm/messages/mod.ts";
import type { Span } from "../../asm/source.ts";
import { ChainDepth } from "../front/mod.ts";
import type { Compilation, Routine } from "../tree/mod.ts";
import { Names } from "./names.ts";
import type { Semantics } from "./semantics.ts";

/** Where the checker is: in which routine, and with which names in sight. */
export class Context {
  readonly names: Names;
  readonly chainDepth: ChainDepth;
  /** Whether an assignment to the function's own name was seen. */
  setsResult = false;

  constructor(
    readonly compilation: Compilation,
    readonly semantics: Semantics,
    readonly routine: Routine,
    outer?: Context,
  ) {
    this.names = new Names(compilation.reporter, semantics, outer?.names);
    this.chainDepth = new ChainDepth(compilation.reporter);
  }

  /** The context of a routine declared here. */
  enter(routine: Routine): Context {
    return new Context(this.compilation, this.semantics, routine, this);
  }

  error<C extends Code>(span: Span, code: C, args: ArgumentsOf<C>, details?: Details): void {
    this.compilation.reporter.error(span, code, args, { phase: this.semantics.phase, ...details });
  }

  /** A routine of the run-time library. */
  library(name: string): Routine {
    return this.compilation.library.routine(name);
  }
}
