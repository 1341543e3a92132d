// Starts the command as a user would, in a folder made for the test.

import { ensureDirSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { inScratchFolder, ROOT } from "../../scripts/tools.ts";

export const FROM_SOURCE = [Deno.execPath(), "run", "-A", join(ROOT, "cli", "main.ts")];

export const NOT_ON_WINDOWS = { ignore: Deno.build.os === "windows" };

export const TIMES_SEVEN = "var n: integer;\nbegin\n  readln(n);\n  writeln(n * 7)\nend.\n";

export type Files = Record<string, string | Uint8Array>;

interface Settings {
  input?: string | Uint8Array;
  env?: Record<string, string>;
  clearEnv?: boolean;
  /** The words that start pasvm. */
  program?: string[];
}

export class Folder {
  constructor(readonly root: string) {}

  path(name: string) {
    return join(this.root, name);
  }

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      ensureDirSync(name.endsWith("/") ? this.path(name) : dirname(this.path(name)));
      if (!name.endsWith("/")) Deno.writeFileSync(this.path(name), bytesOf(content));
    }
  }

  read(name: string) {
    return Deno.readTextFileSync(this.path(name));
  }

  names(name = ".") {
    return [...Deno.readDirSync(this.path(name))].map((entry) => entry.name).sort();
  }

  /** `line` is split at spaces, unless it is a list of words already. */
  start(line: string | string[], { env, clearEnv, program = FROM_SOURCE }: Settings = {}) {
    const args = [
      ...program.slice(1),
      ...(typeof line === "string" ? line.split(" ").filter(Boolean) : line),
    ];
    const streams = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    return new Deno.Command(program[0], {
      args,
      cwd: this.root,
      clearEnv,
      env: { LANG: "C", ...env },
      ...streams,
    }).spawn();
  }

  async pasvm(line: string | string[], settings: Settings = {}) {
    const child = this.start(line, settings);
    const fed = new Blob([bytesOf(settings.input ?? "").slice()]).stream().pipeTo(child.stdin).catch(
      () => {},
    );
    const [{ code, stdout, stderr }] = await Promise.all([child.output(), fed]);
    return { code, out: new TextDecoder().decode(stdout), err: new TextDecoder().decode(stderr) };
  }
}

export function inFolder<Result>(files: Files, test: (folder: Folder) => Result | Promise<Result>) {
  return inScratchFolder((root) => {
    const folder = new Folder(root);
    folder.write(files);
    return test(folder);
  });
}

/** A function that reads on until the stream has given some text. */
export function listenTo(stream: ReadableStream<Uint8Array>) {
  const reader = stream.getReader();
  let heard = "";
  return {
    async until(text: string) {
      while (!heard.includes(text)) {
        const { value } = await reader.read();
        if (!value) throw new Error(`the stream ended before "${text}", after "${heard}"`);
        heard += new TextDecoder().decode(value);
      }
      heard = heard.slice(heard.indexOf(text) + text.length);
    },
    close: () => reader.cancel(),
  };
}

export function bytesOf(content: string | Uint8Array) {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

export function asUtf16(text: string) {
  return new Uint8Array(Uint16Array.from(text.split(""), (unit) => unit.charCodeAt(0)).buffer);
}

/** Encodes text in a code page of single bytes. */
export function inCodePage(text: string, name: string) {
  const page = new TextDecoder(name).decode(Uint8Array.from({ length: 256 }, (_, code) => code));
  return Uint8Array.from(text, (character) => page.indexOf(character));
}
