/**
 * The files that a program may use. A name is the program's own text, so a host that maps names to real files
 * must decide which to allow. A method refuses by throwing an `Error`, whose message the program's user sees.
 */
export interface FileSystem {
  /** The whole text of a file, or `undefined` if there is no such file. */
  read(name: string): string | undefined;
  /** Makes or replaces a file. */
  write(name: string, text: string): void;
  /** Adds to the end of a file that exists. */
  append(name: string, text: string): void;
  /** Deletes a file that exists. */
  remove(name: string): void;
}

/** Files that live in memory. A machine that is given no file system has an empty one of these. */
export class MemoryFileSystem implements FileSystem {
  readonly #files: Map<string, string>;

  /** Starts with these texts, by name. */
  constructor(files: Readonly<Record<string, string>> = {}) {
    this.#files = new Map(Object.entries(files));
  }

  /** The names of the files, oldest first. */
  get names(): string[] {
    return [...this.#files.keys()];
  }

  /** The whole text of a file, or `undefined` if there is no such file. */
  read(name: string): string | undefined {
    return this.#files.get(name);
  }

  /** Makes or replaces a file. */
  write(name: string, text: string): void {
    this.#files.set(name, text);
  }

  /** Adds to the end of a file. */
  append(name: string, text: string): void {
    this.#files.set(name, (this.#files.get(name) ?? "") + text);
  }

  /** Deletes a file. */
  remove(name: string): void {
    this.#files.delete(name);
  }
}
