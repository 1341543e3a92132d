import { assertThrows } from "@std/assert";
import { compile, run } from "../../mod.ts";

Deno.test("a wrong option from plain JavaScript is named", () => {
  const parsed = JSON.parse;
  assertThrows(
    () => compile("", parsed('{"language": "cobol"}')),
    TypeError,
    "language must be one of pascal",
  );
  assertThrows(() => compile("", parsed('{"target": "x86"}')), TypeError, 'not "x86"');
  assertThrows(() => run("", parsed('{"limits": {"step": 5}}')), TypeError, 'not "step"');
  assertThrows(() => run("", parsed('{"engine": "fast"}')), TypeError, "engine must be");
});
