// The playground: one HTML file that holds the compiler, the machine and an editor. Its script is in page/.

import { loadAssets } from "./assets.ts";
import { dataElement, type Program } from "./program.ts";

export type { Program };

/** The page, opening with this program or else with an example. */
export async function playgroundPage(opening: Program | undefined): Promise<string> {
  return `${await loadAssets()}${dataElement("opening-data", opening ?? null)}\n`;
}
