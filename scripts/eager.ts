// Makes the bundle start faster, without changing what it does.
//
// Deno caches what V8 compiles before a script runs, and V8 leaves each function uncompiled until its first call.
// So every start would compile the same few hundred functions again, which takes longer than all the rest. The one
// hint that V8 takes is a function in parentheses: that is compiled at once, and so goes into the cache. This file
// runs a small program to see which functions are called, and puts those in parentheses.

import { walkSync } from "@std/fs";
import { join } from "@std/path";
import { type AnyNode, type ClassBody, type MethodDefinition, parse, type Program } from "acorn";
import { ancestor } from "acorn-walk";
import { deno, inScratchFolder } from "./tools.ts";

/** Text to put in place of a stretch of the code. */
type Edit = readonly [start: number, end: number, text: string];

/** For each class, the new names of those private methods that have become ordinary ones. */
type Renamings = Map<AnyNode, Map<string, string>>;

interface Coverage {
  readonly url: string;
  readonly functions: readonly { readonly ranges: readonly { endOffset: number; count: number }[] }[];
}

const SAMPLE = "program sample;\nbegin\n  writeln('Hello')\nend.\n";

export async function compileStartEagerly(code: string): Promise<string> {
  const called = await calledFunctions(code);
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const renamings: Renamings = new Map();
  const edits: Edit[] = [];
  ancestor(program, {
    Function(node, _, ancestors): void {
      if (called.has(node.end)) edits.push(...parenthesise(node as AnyNode, ancestors, code, renamings));
    },
  });
  edits.push(...renameUses(program, renamings));
  edits.sort(([start, end], [otherStart, otherEnd]) => start - otherStart || end - otherEnd);

  // A declaration that has become a constant is no longer hoisted by the language, so it is hoisted here.
  const statements = program.body.map((node) => ({
    isHoisted: node.type === "FunctionDeclaration" && called.has(node.end),
    text: edited(code, node, edits),
  }));
  return statements.toSorted((a, b) => Number(b.isHoisted) - Number(a.isHoisted)).map(({ text }) => text)
    .join("\n");
}

/** The functions that running the sample calls, by the offsets at which they end. */
function calledFunctions(code: string): Promise<Set<number>> {
  return inScratchFolder(async (folder) => {
    await Deno.writeTextFile(join(folder, "bundle.js"), code);
    await Deno.writeTextFile(join(folder, "sample.pas"), SAMPLE);
    await deno(["run", "-A", "--no-config", "--coverage=coverage", "bundle.js", "run", "sample.pas"], {
      cwd: folder,
    });
    const scripts = [...walkSync(join(folder, "coverage"), { exts: [".json"] })]
      .map(({ path }): Coverage => JSON.parse(Deno.readTextFileSync(path)));
    const functions = scripts.filter(({ url }) => url.endsWith("/bundle.js")).flatMap((script) =>
      script.functions
    );
    return new Set(
      functions.filter(({ ranges }) => ranges[0].count > 0).map(({ ranges }) => ranges[0].endOffset),
    );
  });
}

function parenthesise(
  node: AnyNode,
  ancestors: readonly AnyNode[],
  code: string,
  renamings: Renamings,
): Edit[] {
  const { start, end } = node;
  const parent = ancestors[ancestors.length - 2];
  if (node.type === "FunctionDeclaration") {
    return parent.type === "Program" ? [[start, start, `const ${node.id?.name}=(`], [end, end, ");"]] : [];
  }
  if (parent.type === "MethodDefinition") {
    return detachMethod(parent, ancestors[ancestors.length - 3] as ClassBody, code, renamings);
  }
  const isObjectMethod = parent.type === "Property" && (parent.method || parent.kind !== "init");
  return isObjectMethod ? [] : [[start, start, "("], [end, end, ")"]];
}

/** A method cannot stand in parentheses, so `m() {}` becomes `static { this.prototype.m = (function () {}) }`. */
function detachMethod(
  method: MethodDefinition,
  owner: ClassBody,
  code: string,
  renamings: Renamings,
): Edit[] {
  const { key, value, kind, computed } = method;
  const isPlain = kind === "method" && !computed && !method.static && !value.async && !value.generator &&
    !/\bsuper\b/.test(code.slice(value.start, value.end));
  // A static field could call the method before the block that makes it has run.
  const hasStaticField = owner.body.some((member) => member.type === "PropertyDefinition" && member.static);
  if (!isPlain || hasStaticField || !("name" in key)) return [];
  const name = key.type === "PrivateIdentifier" ? `$${key.start.toString(36)}` : key.name;
  if (name !== key.name) renamings.set(owner, (renamings.get(owner) ?? new Map()).set(key.name, name));
  return [[method.start, value.start, `static{this.prototype.${name}=(function`], [
    value.end,
    value.end,
    ")}",
  ]];
}

function renameUses(program: Program, renamings: Renamings): Edit[] {
  const edits: Edit[] = [];
  ancestor(program, {
    MemberExpression({ property }, _, ancestors): void {
      if (property.type !== "PrivateIdentifier") return;
      const declares = (node: AnyNode): boolean =>
        node.type === "ClassBody" &&
        node.body.some((member) =>
          "key" in member && member.key.type === property.type && member.key.name === property.name
        );
      const name = renamings.get(ancestors.findLast(declares) ?? program)?.get(property.name);
      if (name) edits.push([property.start, property.end, name]);
    },
  });
  return edits;
}

/** The text of a statement with its edits made, which are taken off the front of the list. */
function edited(code: string, { start, end }: AnyNode, edits: Edit[]): string {
  let [text, position] = ["", start];
  // An edit at the very end closes this statement, unless it opens the function that comes next.
  const belongs = ([at, , insertion]: Edit): boolean => at < end || (at === end && insertion.startsWith(")"));
  while (edits.length > 0 && belongs(edits[0])) {
    const [from, to, insertion] = edits.shift() as Edit;
    text += code.slice(position, from) + insertion;
    position = to;
  }
  return text + code.slice(position, end);
}
