import { assertEquals } from "@std/assert";
import { compile } from "../../mod.ts";

function listing(source: string, emit: "tokens" | "ast") {
  return compile(source, { emit }).assembly!.trimEnd().split("\n");
}

Deno.test("--emit tokens gives each token's place and class, and goes on after an error", () => {
  assertEquals(listing("BEGIN { note }\n  x := 1.5 ? 'a'", "tokens").map((line) => line.split(/ +/)), [
    ["1:1", "keyword", "BEGIN"],
    ["2:3", "name", "x"],
    ["2:5", "symbol", ":="],
    ["2:8", "real", "1.5"],
    ["2:12", "invalid", "?"],
    ["2:14", "text", "'a'"],
  ]);
});

Deno.test("--emit ast shows precedence, and needs no declarations", () => {
  assertEquals(listing("begin x := 1 + 2 * y end.", "ast"), [
    "program",
    "  block: block",
    "    body: compound",
    "      statements:",
    "        assignment :=",
    "          target: name x",
    "          value: chain",
    "            first: literal 1",
    "            rest:",
    "              +",
    "                operand: chain",
    "                  first: literal 2",
    "                  rest:",
    "                    *",
    "                      operand: name y",
  ]);
});
