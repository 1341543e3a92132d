import type { Diagnostic } from "../asm/diagnostics.ts";
import { renderDiagnostic, type RenderOptions } from "../asm/render.ts";
import { renderRuntimeError, type RuntimeError } from "../vm/failure.ts";

/** Diagnostics and run-time errors as text. A line is quoted only from the file that its number belongs to. */
export function renderAll(
  diagnostics: readonly (Diagnostic | RuntimeError)[],
  options: RenderOptions,
): string {
  return diagnostics.map((diagnostic) => {
    const fitted = diagnostic.file === options.source?.name ? options : { ...options, source: undefined };
    return "calls" in diagnostic
      ? renderRuntimeError(diagnostic, fitted)
      : renderDiagnostic(diagnostic, fitted);
  }).join("");
}
