import { assertEquals, assertThrows } from "@std/assert";
import { Fault, InputWanted } from "../../vm/fault.ts";
import { Input, Output } from "../../vm/io/mod.ts";

function linesOf(input: Input): string[] {
  const lines = [];
  for (let line = input.readLine(); line !== null; line = input.readLine()) lines.push(line);
  return lines;
}

Deno.test("input reads the same however it is cut into pieces", () => {
  const text = "one\r\ntwo\r\rfour\nlast";
  for (let size = 1; size <= text.length; size++) {
    let position = 0;
    const input = new Input(() => position < text.length ? text.slice(position, position += size) : null);
    assertEquals(linesOf(input), ["one", "two", "", "four", "last"]);
  }
});

Deno.test("input waits for a whole line, and loses nothing by it", () => {
  let flushes = 0;
  const input = new Input(undefined, () => flushes++);
  input.provide("12");
  assertEquals(assertThrows(() => input.skipBlanks()) instanceof InputWanted, true);
  input.provide("3 4\n");
  assertEquals([input.skipBlanks(), input.readWord(), input.readLine(), flushes], [true, "123", " 4", 1]);
  input.close();
  assertEquals(input.readLine(), null);
});

Deno.test("output spells integers across the ends of its buffers", () => {
  const output = new Output(undefined, Infinity);
  const values = Array.from(
    { length: 20_000 },
    (_, index) => (index % 3 - 1) * (7 ** (index % 19) - index % 2) + 0,
  );
  for (const value of values) output.writeInteger(value, 9);
  assertEquals(output.text, values.map((value) => String(value).padStart(9)).join(""));
});

Deno.test("output joins the halves of a character and replaces a lone one", () => {
  const output = new Output(undefined, Infinity);
  output.write("\ufeffé€\ud83d");
  output.flush();
  output.write("\ude00\ud83d!\ude00");
  assertEquals(output.text, "\ufeffé€😀\ufffd!\ufffd");
});

Deno.test("the output limit counts UTF-8 bytes and keeps whole characters", () => {
  const output = new Output(undefined, 5);
  const thrown = assertThrows(() => output.write("aéb€"));
  assertEquals([thrown instanceof Fault && thrown.code, output.text], ["output-limit", "aéb"]);
});
