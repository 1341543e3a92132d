import { assert } from "@std/assert";
import { examplePrograms, measureRecovery } from "./recovery.ts";

Deno.test("one wrong token nearly always gives one error, near its place", () => {
  for (const [mutation, { rejected, good }] of Object.entries(measureRecovery(examplePrograms()))) {
    assert(rejected > 500, `only ${rejected} mutants of the kind ${mutation}`);
    assert(good / rejected >= 0.85, `${mutation}: ${good} of ${rejected}`);
  }
});
