import { assertEquals } from "@std/assert";
import { fromFileUrl } from "@std/path";

/** Runs an example as a host would have it: with no permissions, no import map and no packages. */
async function outputOf(name: string) {
  const path = fromFileUrl(new URL(`../../examples/embed/${name}`, import.meta.url));
  const args = ["run", "--no-config", "--no-npm", "--no-remote", "--no-prompt", path];
  const { stdout, stderr } = await new Deno.Command(Deno.execPath(), { args }).output();
  assertEquals(new TextDecoder().decode(stderr), "");
  return new TextDecoder().decode(stdout).trimEnd().split("\n");
}

Deno.test("judge.ts runs one program on a good, an endless and a malformed case", async () => {
  assertEquals(await outputOf("judge.ts"), [
    "27: ok, 111",
    "0: limit, the limit of 1000000 steps was reached",
    "ten: error, expected an integer but read `ten`",
  ]);
});

Deno.test("conversation.ts answers each read as it comes", async () => {
  assertEquals(await outputOf("conversation.ts"), ["50? lower", "25? higher", "37? right"]);
});

Deno.test("scripting.ts lends a function and files", async () => {
  assertEquals(await outputOf("scripting.ts"), ["coffee  0.80", "  cake  1.35"]);
});
