// What the code being generated can see and do.

import type { Dice } from "../dice.ts";
import type { Type } from "./types.ts";

export interface Variable {
  name: string;
  type: Type;
  isReadOnly?: boolean;
}

export interface Routine {
  name: string;
  parameters: (Variable & { mode: "" | "var " | "const " })[];
  result?: Type;
  /** Roughly the statements that a call executes. */
  cost: number;
}

export interface Scope {
  dice: Dice;
  types: Type[];
  variables: Variable[];
  routines: Routine[];
  /** Loop counters that are not in use. */
  counters: string[];
  /** Where a function may change only its own variables, so that the order of evaluation cannot matter. */
  isPure: boolean;
  isMain: boolean;
  inLoop: boolean;
  /** How often the code runs for each call of its routine. */
  repeats: number;
  /** The cost of the routine so far, which all of its scopes share. */
  spent: { cost: number };
  /** The chance of leaving out the guard that keeps a value in range. */
  recklessness: number;
}

const MOST_COST = 1500;

/** Pays for work if the routine can afford it, which is what makes every program end soon. */
export function afford(scope: Scope, cost: number): boolean {
  const isAffordable = scope.spent.cost + scope.repeats * cost <= MOST_COST;
  if (isAffordable) scope.spent.cost += scope.repeats * cost;
  return isAffordable;
}
