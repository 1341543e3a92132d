// Carries out one command line.

import { fill, type Locale, type Wording } from "../asm/messages/mod.ts";
import { printable } from "../asm/render.ts";
import { EXIT } from "./exit_codes.ts";
import { print, printDiagnostics, printError } from "./terminal.ts";
import { checkOperands, chooseLocale, findCommand, parseWords } from "./usage/mod.ts";
import { UsageError } from "./usage_error.ts";
import { VERSION } from "./version.ts";

const INTERNAL_ERROR: Wording = {
  en: "pasvm: internal error: {cause}\nThis is a bug in pasvm. Set PASVM_DEBUG=1 to see where it is.\n",
  pt: "pasvm: erro interno: {cause}\nÉ um defeito do pasvm. Defina PASVM_DEBUG=1 para ver onde está.\n",
};

/** Gives the exit code. Whatever goes wrong becomes a message. */
export async function dispatch(words: readonly string[]): Promise<number> {
  const locale = chooseLocale(words);
  try {
    return await perform(commandFirst(words), locale);
  } catch (error) {
    if (!(error instanceof UsageError)) return reportBug(error, locale);
    printDiagnostics([error.toDiagnostic(locale)], locale);
    return EXIT.usage;
  }
}

async function perform([name, ...rest]: readonly string[], locale: Locale): Promise<number> {
  if (["--version", "-V", "version"].includes(name)) {
    print(`pasvm ${VERSION}\n`);
    return EXIT.success;
  }
  if (name === undefined || ["--help", "-h", "help"].includes(name)) {
    const topic = /^\w/.test(rest[0] ?? "") ? rest[0] : undefined;
    (name ? print : printError)(await helpOn(topic, locale));
    return name ? EXIT.success : EXIT.usage;
  }
  const { operands, options } = parseWords(name, rest, locale);
  if (options.help) return perform(["help", name], locale);
  checkOperands(name, operands);
  const { main } = await findCommand(name).load();
  return await main(operands, options);
}

/** `--locale` belongs to every command, so it may also stand before the command's name. */
function commandFirst(words: readonly string[]): readonly string[] {
  const skipped = words[0] === "--locale" ? 2 : words[0]?.startsWith("--locale=") ? 1 : 0;
  if (words.length <= skipped) return [];
  return [words[skipped], ...words.slice(0, skipped), ...words.slice(skipped + 1)];
}

async function helpOn(name: string | undefined, locale: Locale): Promise<string> {
  const { commandHelp, generalHelp } = await import("./usage/help.ts");
  return name ? commandHelp(name, findCommand(name), locale) : generalHelp(locale);
}

function reportBug(error: unknown, locale: Locale): number {
  if (Deno.env.get("PASVM_DEBUG")) throw error;
  printError(fill(INTERNAL_ERROR, { cause: printable(String(error)) }, locale));
  return EXIT.internal;
}
