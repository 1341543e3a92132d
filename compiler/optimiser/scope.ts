/** The routine being optimised, and which of its variables can be reasoned about. */
import {
  type Expression,
  isByReference,
  type Routine,
  type Statement,
  type Usage,
  type Variable,
} from "../tree/mod.ts";
import { Changes } from "./changes.ts";
import type { Facts } from "./facts.ts";

/** What stays the same throughout one routine. */
export class Scope {
  /** `checks` tells whether values are known to fit their types; without that only constants are followed. */
  constructor(readonly routine: Routine, readonly usage: Usage, readonly checks: boolean) {}

  /** Whether every change to a variable is plain to see, as an assignment to its own name. */
  follows(variable: Variable): boolean {
    return variable.owner !== undefined && !isByReference(variable) && !this.usage.aliased.has(variable);
  }

  /** What some code may change. */
  changesIn(expressions: readonly Expression[], statements: readonly Statement[] = []): Changes {
    const changes = new Changes(this.usage, this.routine);
    for (const expression of expressions) changes.expression(expression);
    for (const statement of statements) changes.statement(statement);
    return changes;
  }

  /** Drops the facts that running some code may make false. */
  forgetChanges(
    facts: Facts,
    expressions: readonly Expression[],
    statements: readonly Statement[] = [],
  ): Changes {
    const changes = this.changesIn(expressions, statements);
    if (!changes.isEmpty) facts.forget((variable) => changes.includes(variable));
    return changes;
  }
}
