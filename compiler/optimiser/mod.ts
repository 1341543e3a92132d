/**
 * The optimiser. It goes once through each routine, in the order the code runs, and keeps track of the values
 * that variables may have. With these it propagates and folds constants, drops code that cannot run, and marks
 * expressions with their ranges, from which a back end sees that a check is needless.
 *
 * Unused routines, jump threading and peephole rules belong to the back end: see `ewvm/linker.ts` and
 * `ewvm/peephole.ts`.
 *
 * @module
 */
import { type Block, block, type Routine, type Usage } from "../tree/mod.ts";
import { Facts } from "./facts.ts";
import { Scope } from "./scope.ts";
import { optimiseStatements } from "./statements.ts";

/** A better body for a routine, that does the same. `checks` tells whether range checks will be emitted. */
export function optimise(routine: Routine, body: Block, usage: Usage, checks: boolean): Block {
  const scope = new Scope(routine, usage, checks && !routine.inLibrary);
  return block(optimiseStatements(scope, body.statements, new Facts()), body.span);
}
