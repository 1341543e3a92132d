import { CATALOGUE, isCode } from "../../asm/messages/mod.ts";

/**
 * `Fail_negative_root` stops the program with the catalogue's `negative-root`, and so for other messages; one
 * that quotes a text takes it as a parameter. The web EWVM shows a fixed English sentence, while pasvm follows
 * the note and speaks the user's locale.
 */
export function failureRoutine(name: string): string | undefined {
  if (!name.startsWith("fail_")) return undefined;
  const code = name.slice("fail_".length).replaceAll("_", "-");
  if (!isCode(code)) return undefined;
  const { en } = CATALOGUE[code];
  const stop = `'err "${en.replace("{text}", "...")}" // @fault ${code}'`;
  return en.includes("{text}")
    ? `procedure ${name}(quoted: string); instruction ${stop}, 'pop 1';`
    : `procedure ${name}; instruction ${stop};`;
}
