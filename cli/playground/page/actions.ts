// Ties each action to its button and its keys, and lists them in the help.

import { byId, element } from "./dom.ts";

export interface Action {
  /** The id of its button, if it has one. */
  readonly button?: string;
  readonly keys: readonly string[];
  readonly help: string;
  perform(): void;
}

export function bindActions(actions: readonly Action[]): void {
  for (const { button, keys, help, perform } of actions) {
    const names = keys.flatMap((key) => [element("kbd", "", key), " "]);
    byId("keys").append(element("tr", "", element("td", "", ...names), element("td", "", help)));
    if (!button) continue;
    byId(button).title = `${help} (${keys.join(" or ")})`;
    byId(button).addEventListener("click", perform);
  }
  // Capturing puts these before the editor's own keys.
  document.addEventListener("keydown", (event) => {
    const action = actions.find(({ keys }) => keys.includes(nameOfKey(event)));
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    if (!action.button || !byId<HTMLButtonElement>(action.button).disabled) action.perform();
  }, { capture: true });
}

/** A Mac's Command key counts as Ctrl. */
function nameOfKey({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const modifiers = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift"];
  return [...modifiers, key?.length === 1 ? key.toUpperCase() : key].filter(Boolean).join("+");
}
