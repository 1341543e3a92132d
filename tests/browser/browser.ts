// Opens pages from `pasvm playground` in headless Chromium, from file:// as a student would.

import { assertEquals } from "@std/assert";
import { existsSync } from "@std/fs";
import { join, toFileUrl } from "@std/path";
import { chromium, type Page } from "playwright-core";
import { loadAssets } from "../../cli/playground/assets.ts";
import { dataElement, type Program } from "../../cli/playground/program.ts";

const OFF_THE_NETWORK = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

let assets: Promise<string> | undefined;

function findChromium() {
  const folders = Deno.env.get("PATH")!.split(Deno.build.os === "windows" ? ";" : ":");
  const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
  const found = Deno.env.get("CHROMIUM") ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  if (!found) throw new Error("Install Chromium, or set CHROMIUM to the path of a browser of its family.");
  return found;
}

/** Uses a page that opens with `opening`, then checks that it threw nothing and asked for nothing. */
export async function withPage(opening: Program | null, use: (page: Page) => Promise<void>) {
  const path = Deno.makeTempFileSync({ suffix: ".html" });
  Deno.writeTextFileSync(path, await (assets ??= loadAssets()) + dataElement("opening-data", opening));
  const browser = await chromium.launch({ executablePath: findChromium(), args: OFF_THE_NETWORK });
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 700 }, locale: "en-GB" });
    const url = toFileUrl(path).href;
    const troubles: string[] = [];
    page.on("pageerror", (error) => troubles.push(String(error.stack)));
    page.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
    page.on("request", (request) => request.url() !== url && troubles.push(request.url()));
    await page.goto(url);
    await use(page).finally(() => assertEquals(troubles, []));
  } finally {
    await browser.close();
    Deno.removeSync(path);
  }
}

/** Waits until the element shows the text. */
export async function see(page: Page, selector: string, text: string | RegExp) {
  await page.locator(selector).filter({ hasText: text }).first().waitFor();
}

/** Replaces the editor's text, as pasting does. */
export async function type(page: Page, text: string) {
  await page.click("#source .cm-content");
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(text);
}

export async function clickLineNumber(page: Page, pane: string, line: number) {
  await page.locator(`${pane} .cm-gutterElement:visible`).getByText(String(line), { exact: true }).click();
}
