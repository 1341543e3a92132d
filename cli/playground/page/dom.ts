/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

/** The element of layout.html with this id. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Makes an element. Strings among the children become text nodes, so nothing a program says is markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** What a panel shows while it has nothing else to. */
export function placeholder(text: string): HTMLElement {
  return element("p", "placeholder", text);
}
