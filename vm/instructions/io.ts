// Input and output.

import { fault } from "../fault.ts";
import type { Actions } from "./action.ts";
import { cutIfStrict } from "./strings.ts";

const LINE_FEED = 10;

export const IO_ACTIONS = {
  read(cpu, top): void {
    const line = cpu.environment.input.readLine();
    if (line === null) throw fault("input-ended", {});
    cpu.strings.putText(top, line);
    cutIfStrict(cpu, top);
  },
  writei: (cpu, n) => cpu.environment.output.writeInteger(cpu.operands.integer(n)),
  writef: (cpu, p) => cpu.environment.output.write(String(cpu.operands.number(p))),
  writes(cpu, s): void {
    const { output } = cpu.environment;
    const { units } = cpu.memory;
    const start = cpu.strings.start(cpu.operands.string(s));
    const length = cpu.strings.length(s);
    cpu.spend(length);
    for (let offset = 0; offset < length; offset++) output.writeCharacter(units[start + offset]);
  },
  writechr: (cpu, c) => cpu.environment.output.writeCharacter(cpu.operands.integer(c) & 0xffff),
  writeln: (cpu) => cpu.environment.output.writeCharacter(LINE_FEED),
} satisfies Actions;
