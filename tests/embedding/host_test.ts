// What docs/embedding.md says that a host can do, through the public API alone.

import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { assemble, compile, disassemble, load, Machine, MemoryFileSystem, run } from "../../mod.ts";
import type { External, Limits } from "../../mod.ts";

function pascal(source: string) {
  const { assembly, diagnostics } = compile(source);
  assert(assembly !== undefined, diagnostics[0]?.message);
  return assembly;
}

const sum = () => pascal("var a, b: integer; begin write('? '); readln(a); readln(b); writeln(a + b) end.");
const ENDLESS = "again: jump again";

Deno.test("source, assembly, bytecode, its disassembly and a loaded program all run alike", () => {
  const bytecode = assemble(sum()).bytecode!;
  const forms = [sum(), bytecode, disassemble(bytecode).assembly!, load(bytecode).executable!];
  const results = forms.map((form) => run(form, { input: "2\n3\n" }));
  for (const { status, output, steps } of results) {
    assertEquals([status, output, steps], ["ok", "? 5\n", results[0].steps]);
  }
});

Deno.test("a faulty program is a result at every stage", () => {
  const compiled = compile("begin\n  x := 1\nend.", { file: "a.pas" });
  assertEquals([compiled.assembly, compiled.diagnostics[0].file, compiled.diagnostics[0].line], [
    undefined,
    "a.pas",
    2,
  ]);
  assertEquals(assemble("push 1").diagnostics[0].code, "unknown-instruction");
  assertEquals(disassemble(new Uint8Array([1, 2, 3])).assembly, undefined);
  const unread = run("push 1");
  assertEquals([unread.status, unread.exitCode, unread.diagnostics.length], ["error", 1, 1]);
  const failed = run('pushs "kept" writes pushi 1 pushi 0 div', { locale: "pt" });
  assertEquals([failed.status, failed.exitCode, failed.output, failed.error?.message], [
    "error",
    2,
    "kept",
    "divisão por zero",
  ]);
});

Deno.test("a callback gives input in any pieces, after the question has been streamed", () => {
  const events: string[] = [];
  const pieces = ["1", "0\n2", "0\n"];
  const input = () => (events.push("read"), pieces.shift() ?? null);
  const { output } = run(sum(), { input, output: (text) => events.push(text) });
  assertEquals(events, ["? ", "read", "read", "read", "30\n"]);
  assertEquals(output, "");
});

Deno.test("a machine waits for input that is supplied later", () => {
  const machine = new Machine(sum());
  assertEquals([machine.run(), machine.output], ["waiting", "? "]);
  machine.provide("2\n");
  assertEquals(machine.run(), "waiting");
  machine.provide("3");
  machine.endInput();
  assertEquals([machine.run(), machine.output], ["ok", "? 5\n"]);
  assertEquals(machine.steps, run(sum(), { input: "2\n3" }).steps);
});

for (const engine of ["interp", "jit"] as const) {
  Deno.test(`slices are exact, and add up to the whole run (${engine})`, () => {
    const code = pascal(
      "var i, s: integer; begin s := 0; for i := 1 to 50000 do s := s + i mod 7; write(s) end.",
    );
    const machine = new Machine(code, { engine });
    for (let slices = 1; machine.run(9973) === "paused"; slices++) assertEquals(machine.steps, slices * 9973);
    assertEquals([machine.output, machine.steps], ["150003", run(code).steps]);
  });
}

Deno.test("an asynchronous run lets other tasks in, and one of them can abort it", async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  const machine = new Machine(ENDLESS);
  assertEquals([await machine.runAsync(controller.signal), machine.error?.code], ["limit", "aborted"]);
  assertEquals(await new Machine(sum(), { input: "1\n2\n" }).runAsync(), "ok");
});

const OVERRUNS: Record<keyof Limits, [limit: number, program: string, code: string]> = {
  steps: [100, ENDLESS, "step-limit"],
  seconds: [0.01, ENDLESS, "time-limit"],
  memory: [4, "again: alloc 1000 jump again", "memory-limit"],
  depth: [100, "again: pusha again call", "depth-limit"],
  output: [100, "again: writeln jump again", "output-limit"],
};

for (const [name, [limit, program, code]] of Object.entries(OVERRUNS)) {
  Deno.test(`the limit on ${name} ends a run`, () => {
    const { status, exitCode, error } = run(program, { limits: { [name]: limit } });
    assertEquals([status, exitCode, error?.code], ["limit", 3, code]);
    assertStringIncludes(error!.message, String(limit));
  });
}

Deno.test("a program sees the files that the host provides, and no others", () => {
  const code = pascal(`var f: text; n: integer;
    begin assign(f, 'n.txt'); reset(f); readln(f, n); rewrite(f); writeln(f, n + 1); close(f) end.`);
  const files = new MemoryFileSystem({ "n.txt": "41\n" });
  assertEquals([run(code, { files }).status, files.read("n.txt")], ["ok", "42\n"]);
  assertEquals(run(code).status, "error");
  const refusing = Object.assign(new MemoryFileSystem({ "n.txt": "1" }), {
    write() {
      throw new Error("the disk is sealed");
    },
  });
  assertStringIncludes(run(code, { files: refusing }).error!.message, "the disk is sealed");
});

Deno.test("machines that share a loaded program and take turns share nothing else", () => {
  const executable = load(pascal(`var n, i: integer; s: string; p: ^integer;
    begin
      readln(n); new(p); p^ := 0; s := '';
      for i := 1 to 20 do begin p^ := p^ + n + random(100); s := s + chr(64 + n) end;
      write(s, p^)
    end.`)).executable!;
  const settings = Array.from({ length: 20 }, (_, index) => ({ input: String(index + 1), seed: index }));
  const machines = settings.map((options) => new Machine(executable, options));
  while (machines.filter((machine) => machine.run(7) === "paused").length > 0);
  assertEquals(
    machines.map(({ output }) => output),
    settings.map((options) => run(executable, options).output),
  );
  assertEquals(new Set(machines.map(({ output }) => output)).size, 20);
});

Deno.test("host functions take and give each of the four types", () => {
  const notes: unknown[] = [];
  const externals: Record<string, External> = {
    note: {
      parameters: ["integer", "real", "boolean", "string"],
      call: (...values) => void notes.push(values),
    },
    isLong: { parameters: ["string"], result: "boolean", call: (text) => String(text).length > 3 },
    shout: { parameters: ["string"], result: "string", call: (text) => `${text}!` },
  };
  const code = pascal(`procedure Note(i: integer; r: real; b: boolean; s: string); external;
    function IsLong(s: string): boolean; external;
    function Shout(s: string): string; external;
    begin note(1, 2.5, islong('olá'), shout('olá')) end.`);
  assertEquals(run(code, { externals }).status, "ok");
  assertEquals(notes, [[1, 2.5, false, "olá!"]]);
});

Deno.test("a host function that is missing, mistyped or throws is a run-time error", () => {
  const code = pascal("function half(n: integer): integer; external; begin write(half(3)) end.");
  const codeWith = (half: External) => run(code, { externals: { half } }).error?.code;
  const integers = { parameters: ["integer"], result: "integer" } as const;
  assertEquals(run(code).error?.code, "external-missing");
  assertEquals(codeWith({ ...integers, parameters: ["string"], call: () => 1 }), "external-mismatch");
  assertEquals(codeWith({ ...integers, call: (n) => Number(n) / 2 }), "external-result");
  assertEquals(codeWith({ ...integers, call: () => JSON.parse("{") }), "external-failed");
});

Deno.test("MEPA code runs through the same calls", () => {
  const { assembly } = compile("var n; begin ? n; ! n * n end.", { language: "pl0", target: "mepa" });
  assertEquals(run(assembly!, { language: "mepa", input: "12" }).output, "144\n");
});

Deno.test("the inspector shows the machine between steps", () => {
  const machine = new Machine('pushi 7 pushs "x" alloc 2 stop');
  machine.run(3);
  const { inspector } = machine;
  assertEquals([inspector.sp, inspector.instructionAt(inspector.pc)], [3, "stop"]);
  assertEquals([inspector.stackCell(0), inspector.stackCell(1)], [{ kind: "number", value: 7 }, {
    kind: "string",
    value: "x",
  }]);
  assertEquals(inspector.blocks(10).map(({ size }) => size), [2]);
});

Deno.test("what the host's own callbacks throw comes through to the host", () => {
  const refuse = () => {
    throw new RangeError("not now");
  };
  assertThrows(() => run(sum(), { input: refuse }), RangeError);
  assertThrows(() => run(sum(), { input: "1\n2", output: refuse }), RangeError);
});

Deno.test("a signal ends a run whose steps turn from cheap to costly", async () => {
  const machine = new Machine(
    pascal(`var a, b: array[1..2000000] of integer; i: integer;
    begin for i := 1 to 2000000 do a[i] := i; write('copying'); while true do begin b := a; a := b end end.`),
    {
      output: () => setTimeout(() => controller.abort()),
    },
  );
  const controller = new AbortController();
  assertEquals(await machine.runAsync(controller.signal), "limit");
});
