// `pasvm explain [CODE]`: says more about a message than its one line can, or lists the codes.

import { closestName } from "../../asm/closest.ts";
import { CATALOGUE, isCode } from "../../asm/messages/mod.ts";
import { EXIT } from "../exit_codes.ts";
import { explain, listCodes } from "../explain/mod.ts";
import { print } from "../terminal.ts";
import type { Options } from "../usage/mod.ts";
import { usageError } from "../usage_error.ts";

export async function main([given]: readonly string[], { locale }: Options): Promise<number> {
  // People paste the code with its brackets, as in `error[unknown-name]:`.
  const code = given?.toLowerCase().replace(/^.*\[|\].*$/g, "");
  if (code === undefined) print(listCodes(locale));
  else if (isCode(code)) print(await explain(code, locale));
  else throw usageError("unknown-code", { name: given }, closestName(code, Object.keys(CATALOGUE)));
  return EXIT.success;
}
