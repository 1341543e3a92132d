// The playground's script: it makes the parts of the page and joins them up.

import { isSourceLanguage } from "../../files/languages.ts";
import { recogniseLanguage } from "../../files/recognise.ts";
import type { Move } from "../../inspect/mod.ts";
import type { Program } from "../program.ts";
import { type Action, bindActions } from "./actions.ts";
import { type Build, build } from "./build.ts";
import { CodePanes } from "./code_panes.ts";
import { Console } from "./console.ts";
import { byId } from "./dom.ts";
import { Runner } from "./runner.ts";
import { Settings } from "./settings.ts";
import { recall, remember, Shelf } from "./shelf.ts";

/** How long typing must stop before the text is compiled. */
const TYPING_PAUSE = 300;

const THEME_KEY = "pasvm theme";

const settings = new Settings(rebuild);
const panes = new CodePanes(noteEdit, () => runner.updateBreakpoints());
const console = new Console();
const runner: Runner = new Runner(panes, console);
const shelf = new Shelf({ current, open, complain: (message) => console.complain(message) });
let pendingBuild: ReturnType<typeof setTimeout> | undefined;

function current(): Program {
  return settings.program(panes.source.text);
}

function open(program: Program): void {
  settings.show(program);
  panes.source.text = program.text;
  panes.source.mark("breakpoint", []);
  panes.source.focusAt(1, 1);
  rebuild();
}

function noteEdit(): void {
  clearTimeout(pendingBuild);
  pendingBuild = setTimeout(rebuild, TYPING_PAUSE);
}

function rebuild(): void {
  clearTimeout(pendingBuild);
  pendingBuild = undefined;
  shelf.keep();
  const first = build(current(), settings.options);
  const result = first.executable ? first : buildAsPasted(first.program) ?? first;
  panes.show(result);
  runner.reset(result);
  console.showProblems(result.diagnostics, ({ line, column }) => panes.source.focusAt(line, column));
}

/** Assembly that is pasted over a source, or a source over assembly, changes the language by itself. */
function buildAsPasted(program: Program): Build | undefined {
  const [language] = recogniseLanguage(program.text);
  if (!language || language === program.language || [language, program.language].every(isSourceLanguage)) {
    return undefined;
  }
  settings.show({ ...program, language });
  settings.show(current());
  return build(current(), settings.options);
}

/** What was typed a moment ago must be what runs. */
function withLatestText(perform: () => void): () => void {
  return () => {
    if (pendingBuild !== undefined) rebuild();
    perform();
  };
}

function moving(move: Move, key: string, help: string): Action {
  return { button: move, keys: [key], help, perform: withLatestText(() => runner.move(move)) };
}

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  remember(THEME_KEY, dataset.theme = isDark ? "light" : "dark");
}

// F7, F8 and F9 do what they do in Turbo Pascal and Lazarus.
bindActions([
  {
    button: "run",
    keys: ["Ctrl+Enter", "F9"],
    help: "Run, or pause",
    perform: withLatestText(() => runner.runOrPause()),
  },
  {
    button: "reset",
    keys: ["Shift+F9"],
    help: "Stop and go back to the start",
    perform: () => runner.reset(),
  },
  moving("step", "F7", "Run one line, going into calls"),
  moving("back", "Shift+F7", "Go back one line"),
  moving("next", "F8", "Run one line, passing over calls"),
  moving("finish", "Shift+F8", "Run until this routine returns"),
  moving("stepi", "F4", "Run one instruction"),
  moving("backi", "Shift+F4", "Go back one instruction"),
  {
    keys: ["F2"],
    help: "Set or clear a breakpoint at the cursor",
    perform: () => panes.toggleBreakpointAtCursor(),
  },
  { button: "open", keys: ["Ctrl+O"], help: "Open a file", perform: () => byId("file").click() },
  { button: "save", keys: ["Ctrl+S"], help: "Save the program as a file", perform: () => shelf.save() },
  {
    button: "help",
    keys: ["F1"],
    help: "Show the help",
    perform: () => byId<HTMLDialogElement>("help-dialog").showModal(),
  },
]);
byId("theme").addEventListener("click", switchTheme);
addEventListener("pagehide", () => shelf.keep());
document.documentElement.dataset.theme = recall<string>(THEME_KEY) ?? "";
open(shelf.first);
