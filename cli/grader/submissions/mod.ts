// Finding the submissions of a class, and the files of each.

export { chooseProgram, listOf } from "./choose.ts";
export { type Entry, nameOf, Unusable, withPath } from "./entry.ts";
export { findSubmissions, type Submission } from "./find.ts";
