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
import { PASCAL_CONTROL_EXPLANATIONS } from "./pascal_control.ts";
import { PASCAL_TYPE_EXPLANATIONS } from "./pascal_types.ts";
import { SEMANTIC_EXPLANATIONS } from "./semantics.ts";
import { SYNTAX_EXPLANATIONS } from "./syntax.ts";

/** The type checker demands an entry for every code. */
export const EXPLANATIONS: Explanations<typeof CATALOGUE> = {
  ...SYNTAX_EXPLANATIONS,
  ...SEMANTIC_EXPLANATIONS,
  ...PASCAL_TYPE_EXPLANATIONS,
  ...PASCAL_CONTROL_EXPLANATIONS,
  ...ASSEMBLER_EXPLANATIONS,
  ...MACHINE_EXPLANATIONS,
  ...LIBRARY_EXPLANATIONS,
  ...GENERATED_CODE_EXPLANATIONS,
  ...COURSE_EXPLANATIONS,
  ...MEPA_EXPLANATIONS,
  ...COMMAND_LINE_EXPLANATIONS,
};
