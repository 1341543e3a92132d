// The MEPA machine as debuggers see it, and as `DUMP` prints it.

import { type DebugInfo, landmarkAt } from "../../asm/program.ts";
import type { Block, Frame, Inspector, Value } from "../processor.ts";
import { operandsOf } from "./dialects.ts";
import { findMepaInstruction } from "./instructions.ts";
import { OPERAND_SLOTS } from "./loader.ts";
import { KIND, NO_BASE } from "./memory.ts";
import type { Stepper } from "./stepper.ts";

/** The most cells and labels that `DUMP` shows. */
const MOST_DUMPED = 500;

export class MepaInspector implements Inspector {
  readonly heapBytes = 0;

  constructor(private readonly stepper: Stepper) {}

  get pc(): number {
    return this.stepper.pc;
  }

  get sp(): number {
    return this.stepper.memory.top + 1;
  }

  get fp(): number {
    return this.frame(0).fp;
  }

  get depth(): number {
    return this.stepper.calls.depth;
  }

  get length(): number {
    return this.stepper.program.mnemonics.length;
  }

  get debug(): DebugInfo {
    return this.stepper.program.debug;
  }

  instructionAt(pc: number): string {
    const { mnemonics, operands, dialect } = this.stepper.program;
    const instruction = findMepaInstruction(mnemonics[pc] ?? "");
    if (!instruction) return "";
    const texts = operandsOf(instruction, dialect).map((kind, position) => {
      const value = operands[pc * OPERAND_SLOTS + position];
      return kind === "target" ? this.#labelOf(value) : value;
    });
    return `${instruction.mnemonic} ${texts.join(",")}`.trimEnd();
  }

  frame(level: number): Frame {
    return this.stepper.calls.frame(level, this.pc);
  }

  stackCell(index: number): Value {
    const { values, kinds } = this.stepper.memory;
    const value = values[index];
    switch (index < this.sp ? kinds[index] : KIND.unset) {
      case KIND.integer:
      case KIND.level:
        // Adding 0 turns the -0 of a product or a quotient into 0.
        return { kind: "number", value: value + 0 };
      case KIND.code:
        return { kind: "code", address: value };
      case KIND.address:
        return value === NO_BASE ? { kind: "unset" } : { kind: "stack", index: value };
      default:
        return { kind: "unset" };
    }
  }

  heapCell(): Value {
    return { kind: "unset" };
  }

  block(id: number): Block {
    return { id, size: 0, isFreed: false };
  }

  blocks(): Block[] {
    return [];
  }

  /** The registers, the display, the top of the stack and the labels. */
  dump(): string {
    const { display, values, kinds, top } = this.stepper.memory;
    const lines = [`i = ${this.pc}, s = ${top}`];
    display.forEach((base, level) => base !== NO_BASE && lines.push(`D[${level}] = ${base}`));
    for (let index = Math.max(0, this.sp - MOST_DUMPED); index <= top; index++) {
      lines.push(`M[${index}] = ${kinds[index] === KIND.unset ? "?" : values[index]}`);
    }
    for (const { name, address } of this.debug.labels.slice(0, MOST_DUMPED)) {
      lines.push(`${name} = ${address}`);
    }
    return `${lines.join("\n")}\n`;
  }

  #labelOf(address: number): string {
    const label = this.debug.labels[landmarkAt(this.debug.labels, address)];
    return label?.address === address ? label.name : String(address);
  }
}
