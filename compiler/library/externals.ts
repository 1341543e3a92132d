// The body of an `external` routine hands each argument to the host, then makes the call.

import type { Section } from "./section.ts";

const TYPES = { Integer: "int64", Real: "real", Boolean: "boolean", String: "string" } as const;

function routinesFor([kind, type]: [string, string]): string {
  const typeName = `'pushs "${kind.toLowerCase()}"', 'pushi 0'`;
  return `
procedure Host${kind}(value: ${type}); instruction ${typeName}, 'sys "argument"', 'pop 1';

function CallHost${kind}(name: string): ${type}; instruction ${typeName}, 'sys "external"';
`;
}

export const EXTERNALS: Section = {
  unit: "internal",
  get source(): string {
    return Object.entries(TYPES).map(routinesFor).join("") + `
procedure CallHost(name: string); instruction 'pushs ""', 'pushi 0', 'sys "external"', 'pop 1';
`;
  },
};
