import { harmless } from "../excerpts.ts";

/** Text that is known to be markup. Anything else is escaped when it is put into some. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template of HTML or XML in which every value is escaped, so that none can be forgotten. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(String.raw({ raw: parts }, ...values.map(render)));
}

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (content === false || content === undefined) return "";
  if (typeof content === "object") return content.map(render).join("");
  const entities: Readonly<Record<string, string>> = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
  };
  return String(content).split("\n").map(harmless).join("\n").replace(
    /[&<>"]/g,
    (symbol) => entities[symbol],
  );
}
