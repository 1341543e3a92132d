// `deno task bundle`: writes dist/pasvm.js, which holds the whole of pasvm and imports nothing.

import { ensureDirSync, existsSync } from "@std/fs";
import { dirname, join, toFileUrl } from "@std/path";
import { replaceFile } from "../cli/files/write.ts";
import { PERMISSIONS } from "../cli/permissions.ts";
import config from "../deno.json" with { type: "json" };
import { deno, DIST, gzip, inScratchFolder, ROOT } from "./tools.ts";

const ASSETS_MODULE = toFileUrl(join(ROOT, "cli", "playground", "assets.ts")).href;

export async function writeBundle(output: string = join(DIST, "pasvm.js")): Promise<string> {
  const code = await inScratchFolder(async (folder) => {
    const [assets, importMap, bundle] = ["assets.js", "imports.json", "bundle.js"].map((name) =>
      join(folder, name)
    );
    if (existsSync(new URL(ASSETS_MODULE))) await Deno.writeTextFile(assets, await builtAssetsModule());
    const imports = { ...config.imports, [ASSETS_MODULE]: toFileUrl(assets).href };
    await Deno.writeTextFile(importMap, JSON.stringify({ imports }));
    await deno([
      "bundle",
      "--quiet",
      "--minify",
      "--import-map",
      importMap,
      "--output",
      bundle,
      "cli/main.ts",
    ]);
    return Deno.readTextFile(bundle);
  });
  const heading = `#!/usr/bin/env -S deno run ${PERMISSIONS.join(" ")}\n` +
    `// pasvm ${config.version}, MIT licence. NOTICES.md credits the packages that are bundled here.\n`;
  ensureDirSync(dirname(output));
  replaceFile(output, new TextEncoder().encode(heading + code));
  if (Deno.build.os !== "windows") await Deno.chmod(output, 0o755);
  return output;
}

/**
 * Stands in for the module that builds the playground from source. Deno reads and hashes the whole bundle at
 * every start, so the page is kept compressed.
 */
async function builtAssetsModule(): Promise<string> {
  const { loadAssets } = await import(ASSETS_MODULE);
  const packed = (await gzip(await loadAssets())).toBase64();
  return `export function loadAssets() {
    const packed = new Blob([Uint8Array.fromBase64("${packed}")]);
    return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).text();
  }`;
}

if (import.meta.main) console.log(`Wrote ${await writeBundle()}`);
