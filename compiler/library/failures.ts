import { CATALOGUE, isCode } from "../../asm/messages/mod.ts";

/**
 * `Fail_negative_root` stops the program with the catalogue's `negative-root`, and so for every message that
 * needs no arguments. The web EWVM shows the English text; pasvm follows the note and speaks the user's locale.
 */
export function failureRoutine(name: string): string | undefined {
  if (!name.startsWith("fail_")) return undefined;
  const code = name.slice("fail_".length).replaceAll("_", "-");
  if (!isCode(code)) return undefined;
  return `procedure ${name}; instruction 'err "${CATALOGUE[code].en}" // @fault ${code}';`;
}
