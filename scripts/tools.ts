// What the build scripts share.

import { fromFileUrl, join } from "@std/path";

export const ROOT: string = fromFileUrl(new URL("..", import.meta.url));
export const DIST: string = join(ROOT, "dist");

/** Runs a program to its end and gives its standard output; if it fails, throws what it said. */
export async function execute(
  program: string,
  args: string[],
  options: Deno.CommandOptions = {},
): Promise<string> {
  const env = { NO_COLOR: "1", ...options.env };
  const { success, stdout, stderr } = await new Deno.Command(program, { args, cwd: ROOT, ...options, env })
    .output();
  const decoder = new TextDecoder();
  if (!success) throw new Error(decoder.decode(stderr).trim() || `${program} failed`);
  return decoder.decode(stdout);
}

/** Runs the same Deno that runs this script. */
export function deno(args: string[], options: Deno.CommandOptions = {}): Promise<string> {
  return execute(Deno.execPath(), args, options);
}

/** Lends a new empty folder to `work`. */
export async function inScratchFolder<Result>(
  work: (folder: string) => Result | Promise<Result>,
): Promise<Result> {
  const folder = await Deno.makeTempDir({ prefix: "pasvm-" });
  try {
    return await work(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

export async function sha256(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).toHex();
}

export function compress(content: BlobPart, format: CompressionFormat): Promise<Uint8Array<ArrayBuffer>> {
  return new Response(new Blob([content]).stream().pipeThrough(new CompressionStream(format))).bytes();
}
