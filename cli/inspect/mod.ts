// What the terminal debugger and the playground share: a session that moves a machine forwards and back, and
// views of its state in the source's terms. It stands on the public `Machine`, and uses neither Deno nor the DOM.

export { levelsToShow, nameOfCall, showCall } from "./calls.ts";
export { CodeMap } from "./code_map.ts";
export { evaluate, Refusal } from "./expressions.ts";
export { heapPicture } from "./heap.ts";
export { showCell, showValue } from "./notation.ts";
export { cellAt, settled } from "./places.ts";
export type { Passage } from "./recording.ts";
export type { Variable } from "./scopes.ts";
export { type Move, Session, type SessionOptions, type Stop } from "./session.ts";
export { stackPicture } from "./stack.ts";
export { type Breakpoint, Watch } from "./stops.ts";
export type { Type } from "./types.ts";
