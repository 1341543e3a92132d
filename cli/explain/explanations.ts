// What `pasvm explain` says: a file for each part of the catalogue in asm/messages/, under the same name.

import type { CATALOGUE } from "../../asm/messages/mod.ts";
import { ASSEMBLER_EXPLANATIONS } from "./assembler.ts";
import { COMMAND_LINE_EXPLANATIONS } from "./command_line.ts";
import { COURSE_EXPLANATIONS } from "./courses.ts";
import type { Explanations } from "./explanation.ts";
import { GENERATED_CODE_EXPLANATIONS } from "./generated_code.ts";
import { LIBRARY_EXPLANATIONS } from "./library.ts";
import { MACHINE_EXPLANATIONS } from "./machine.ts";
import { MEPA_EXPLANATIONS } from "./mepa.ts";

export const EXPLANATIONS: Partial<Explanations<typeof CATALOGUE>> = {
  ...ASSEMBLER_EXPLANATIONS,
  ...MACHINE_EXPLANATIONS,
  ...LIBRARY_EXPLANATIONS,
  ...GENERATED_CODE_EXPLANATIONS,
  ...COURSE_EXPLANATIONS,
  ...MEPA_EXPLANATIONS,
  ...COMMAND_LINE_EXPLANATIONS,
};
