/** Shrinking is a convenience, and must not eat the time meant for the search. */
const MOST_MILLISECONDS = 15_000;

const indentation = (line: string): number => line.length - line.trimStart().length;

/** Deletes from an indented program whatever statements and declarations it can while `stillFails` holds. */
export function shrink(source: string, stillFails: (candidate: string) => boolean): string {
  const deadline = performance.now() + MOST_MILLISECONDS;
  let lines = source.split("\n");
  for (let before = Infinity; lines.length < before;) {
    before = lines.length;
    for (const depth of [0, 2, 4, 6, 8, 10]) {
      for (let start = lines.length - 1; start >= 0 && performance.now() < deadline; start--) {
        if (
          start >= lines.length || indentation(lines[start]) !== depth ||
          /^ *(end|until|begin)\b/.test(lines[start])
        ) continue;
        const candidate = lines.toSpliced(start, extent(lines, start));
        if (stillFails(candidate.join("\n"))) lines = candidate;
      }
    }
  }
  return lines.join("\n");
}

/** The number of lines in the construct that starts here. */
function extent(lines: readonly string[], start: number): number {
  const depth = indentation(lines[start]);
  if (!/^ *(procedure|function) |(begin|of|repeat)$/.test(lines[start])) return 1;
  const end = lines.findIndex((line, index) =>
    index > start && indentation(line) === depth && /^ *(end;|until)/.test(line)
  );
  return Math.max(end - start + 1, 1);
}
