/** Replacements for instructions, where whether they are needed is known only once the whole program is. */
import { emitAssembly } from "./assembly.ts";
import { Code, type Line } from "./code.ts";
import { QUOTE_STAND_IN, RESTORE_QUOTE, type SupportName } from "./support.ts";
import type { Unit } from "./unit.ts";

/** Whether an instruction is an extension whose work a support routine can do. */
export function isBlockInstruction(op: string): boolean {
  return op === "blkcopy" || op === "blkfill";
}

/** The same code without block instructions, and with the quotes that a string could not hold put back. */
export function withStandIns(unit: Unit, lines: readonly Line[]): Line[] {
  const result: Line[] = [];
  lines.forEach((line, position) => {
    const write = standInFor(unit, line, lines[position - 1]);
    if (!write) return result.push(line);
    const code = new Code(unit);
    code.sourceLine = line.sourceLine;
    write(code);
    result.push(...code.lines);
  });
  return result;
}

function standInFor(unit: Unit, line: Line, previous?: Line): ((code: Code) => void) | undefined {
  const { op } = line;
  if (op === "blkcopy") return (code) => callSupport(unit, code, "copyCells", 3);
  if (op === "blkfill") return (code) => callSupport(unit, code, "fillCells", 3);
  if (!unit.storesQuotes) return undefined;
  if (op === "charat") {
    return (code) => {
      code.emit(op, undefined, line.comment);
      emitAssembly(code, RESTORE_QUOTE.split(";"), unit.labels);
    };
  }
  const isPlainLiteral = previous?.op === "pushs" && !String(previous.operand).includes(QUOTE_STAND_IN);
  return op === "writes" && !isPlainLiteral
    ? (code) => callSupport(unit, code, "writeWithQuotes", 1)
    : undefined;
}

function callSupport(unit: Unit, code: Code, name: SupportName, cells: number): void {
  code.pushAddressOf(unit.entryOf(name));
  code.emit("call");
  code.emit("pop", cells);
}
