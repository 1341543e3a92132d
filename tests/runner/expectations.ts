// Reads what a tiny test program says of itself. `tests/programs/README.md` lists the comments.

export interface ExpectedMessage {
  code: string;
  /** Undefined if any line will do. */
  line: number | undefined;
  text: string;
}

export interface Expectations {
  /** The program without those comments. */
  source: string;
  output: string;
  input: string;
  files: Record<string, string>;
  errors: ExpectedMessage[];
  warnings?: ExpectedMessage[];
  runtimeError?: ExpectedMessage;
  exitCode?: number;
  flags: string[];
  targets?: string[];
}

const COMMENT =
  /[ \t]*\/\/ (?:(expect exactly|expect|input|file|error|warning|runtime error|exit|options|targets)(?: (line \d+|[\w.]+))?: ?(.*)|(no warnings))$/;

export function readExpectations(text: string): Expectations {
  const expected: Expectations = { source: "", output: "", input: "", files: {}, errors: [], flags: [] };
  const lines = text.split(/\r?\n/).map((line, index) => {
    const match = COMMENT.exec(line);
    if (match) note(expected, match[1] ?? match[4], match[2], match[3], index + 1);
    return line.slice(0, match?.index);
  });
  return { ...expected, source: lines.join("\n") };
}

function note(expected: Expectations, kind: string, detail: string | undefined, text: string, line: number) {
  const message = (): ExpectedMessage => {
    const [code, ...words] = text.split(" ");
    const place = detail === "anywhere" ? undefined : detail ? Number(detail.slice("line ".length)) : line;
    return { code, line: place, text: words.join(" ") };
  };
  if (kind === "expect") expected.output += `${text}\n`;
  else if (kind === "expect exactly") expected.output += JSON.parse(text);
  else if (kind === "input") expected.input += `${text}\n`;
  else if (kind === "file") expected.files[detail!] = `${expected.files[detail!] ?? ""}${text}\n`;
  else if (kind === "error") expected.errors.push(message());
  else if (kind === "warning") (expected.warnings ??= []).push(message());
  else if (kind === "no warnings") expected.warnings = [];
  else if (kind === "runtime error") expected.runtimeError = message();
  else if (kind === "exit") expected.exitCode = Number(text);
  else if (kind === "options") expected.flags.push(...text.trim().split(/\s+/));
  else expected.targets = text.trim().split(/\s+/);
}
