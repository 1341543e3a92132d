// Who handed in what: the children of a folder or archive, as Moodle, GitHub Classroom or a teacher laid them out.

import { basename, join, resolve } from "@std/path";
import { MEBIBYTE } from "../../../vm/limits.ts";
import { describeFailure, listFolder, statusOf } from "../../files/mod.ts";
import { phrase, usageError } from "../../usage_error.ts";
import { compareNames, isLitter, splitEnding } from "../names.ts";
import { diskEntry, type Entry, nameOf, SUBMISSION_LIMITS, Unusable, walkFolder, withPath } from "./entry.ts";

export interface Submission {
  readonly name: string;
  readonly id?: string;
  /** Its files, with any archives among them opened. @throws Unusable */
  entries(): Promise<Entry[]>;
}

/** A file or folder directly within the class's folder or archive. */
interface Child {
  readonly name: string;
  readonly isFolder: boolean;
  /** A file gives itself, and a folder what is in it. */
  entries(): Iterable<Entry>;
}

/** `Full Name_123_assignsubmission_file`, which is a folder's name or the start of a file's. */
const MOODLE_NAME = /^(.+)_(\d+)_assignsubmission_[a-z]+_?(.*)$/s;

/** Students zip a zip now and then; anything deeper is left closed. */
const DEEPEST_ARCHIVE = 2;

const PROBLEMS = {
  empty: { en: "there are no submissions in it", pt: "não contém submissões" },
  tooLarge: {
    en: "the submission expands past the limit of {mebibytes} MiB or {files} files",
    pt: "a submissão excede o limite de {mebibytes} MiB ou {files} ficheiros",
  },
} as const;

/** The submissions at `path`, in order of name. With `isSingle`, all that is there is one submission. */
export async function findSubmissions(path: string, isSingle: boolean): Promise<Submission[]> {
  try {
    const children = isSingle || !isCollection(path) ? [diskChild(path)] : await childrenOf(path);
    if (children.length === 0) throw new Unusable(PROBLEMS.empty);
    return groupByStudent(children).sort((one, other) => compareNames(one.name, other.name));
  } catch (error) {
    const reason = error instanceof Unusable ? error.reason : describeFailure(error);
    throw usageError("cannot-read", { path, reason });
  }
}

function isCollection(path: string): boolean {
  return Deno.statSync(path).isDirectory || isArchive(path);
}

function isArchive(name: string): boolean {
  return splitEnding(name)[1] === ".zip";
}

async function childrenOf(path: string): Promise<Child[]> {
  const isFolder = Deno.statSync(path).isDirectory;
  const children = isFolder
    ? listFolder(path).filter(({ name }) => !isLitter(name)).map(({ name }) => diskChild(join(path, name)))
    : childrenAmong(await (await import("./archive.ts")).entriesOfFile(path));
  if (children.length !== 1 || !children[0].isFolder || MOODLE_NAME.test(children[0].name)) return children;

  // Zipping a folder, or unzipping into one, wraps the class in a folder that is nobody's submission.
  const inner = childrenAmong(children[0].entries());
  const isZippedFolder = !isFolder && inner.length > 1 &&
    (children[0].name === splitEnding(basename(path).normalize())[0] ||
      inner.every((child) => child.isFolder));
  return isZippedFolder || inner.some(({ name }) => MOODLE_NAME.test(name)) ? inner : children;
}

function diskChild(location: string): Child {
  const name = basename(resolve(location)).normalize();
  const status = statusOf(location);
  if (status?.isDirectory) return { name, isFolder: true, entries: () => walkFolder(location) };
  return { name, isFolder: false, entries: () => status?.isFile ? [diskEntry(location, [name])] : [] };
}

function childrenAmong(entries: Iterable<Entry>): Child[] {
  return [...Map.groupBy(entries, ({ path }) => path[0])].map(([name, group]) => {
    const isFolder = group[0].path.length > 1;
    const inside = (entry: Entry): Entry =>
      entry.path.length > 1 ? withPath(entry, entry.path.slice(1)) : entry;
    return { name, isFolder, entries: () => group.map(inside) };
  });
}

/** Moodle gives a student several children, one for each file or kind of submission. */
function groupByStudent(children: readonly Child[]): Submission[] {
  const groups = Map.groupBy(children, ({ name }) => MOODLE_NAME.exec(name)?.slice(1, 3).join("/") ?? name);
  const students = [...groups.values()].map((group) => {
    const [{ name, isFolder }] = group;
    const [, fullName, id] = MOODLE_NAME.exec(name) ?? [];
    const short = fullName ?? (isFolder ? name : splitEnding(name.replace(/(?<=\.\w+)\.txt$/i, ""))[0]);
    return { short, long: id ? `${fullName} (${id})` : name, id, group };
  });
  const namesakes = Map.groupBy(students, ({ short }) => short);
  return students.map(({ short, long, id, group }) => ({
    name: namesakes.get(short)?.length === 1 ? short : long,
    id,
    entries: () => collectEntries(group),
  }));
}

async function collectEntries(children: readonly Child[]): Promise<Entry[]> {
  const collected: Entry[] = [];
  let [bytes, files] = [0, 0];
  const add = async (entry: Entry, depth: number): Promise<void> => {
    bytes += entry.size;
    if (bytes > SUBMISSION_LIMITS.bytes || ++files > SUBMISSION_LIMITS.files) throw tooLarge();
    if (!isArchive(nameOf(entry)) || depth >= DEEPEST_ARCHIVE) return void collected.push(entry);
    const { entriesOfBytes } = await import("./archive.ts");
    const folder = [...entry.path.slice(0, -1), nameOf(entry).replace(/\.zip$/i, "_zip")];
    for (const inner of await entriesOfBytes(await entry.read())) {
      await add(withPath(inner, [...folder, ...inner.path]), depth + 1);
    }
  };
  for (const child of children) {
    const ownName = child.isFolder ? undefined : MOODLE_NAME.exec(child.name)?.[3];
    for (const entry of child.entries()) {
      await add(ownName && !isLitter(ownName) ? withPath(entry, [ownName]) : entry, 0);
    }
  }
  return collected.sort((one, other) => compareNames(one.path.join("/"), other.path.join("/")));
}

function tooLarge(): Unusable {
  const { bytes, files } = SUBMISSION_LIMITS;
  return new Unusable(phrase(PROBLEMS.tooLarge, { mebibytes: bytes / MEBIBYTE, files }));
}
