import { assertEquals } from "@std/assert";
import { INSTRUCTIONS_PAGE, withTable } from "../../scripts/instructions_page.ts";

Deno.test("the reference page agrees with the instruction table", () => {
  const page = Deno.readTextFileSync(INSTRUCTIONS_PAGE).replaceAll("\r\n", "\n");
  assertEquals(page, withTable(page), "run `deno run -A scripts/instructions_page.ts`");
});
