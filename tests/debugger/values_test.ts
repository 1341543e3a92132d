import { assertEquals, assertMatch } from "@std/assert";
import { heapPicture } from "../../cli/inspect/mod.ts";
import { debugging, sessionFor } from "./debugging.ts";

const VALUES = `type colour = (red, green, blue);
  point = record x, y: real end;
  list = ^node; node = record value: integer; next: list end;
var grid: array[1..2, 'a'..'b'] of integer; lit: array[colour] of boolean; colours: set of colour;
  letters, none: set of char; corners: array[0..1] of point; grown: array of integer;
  code: packed array[1..3] of char; words: string; ring, gone: list; hue: colour; x: integer;
procedure outer(const open: array of integer; var corner: point);
var x: integer;
  procedure inner;
  begin
    writeln(x, open[0], corner.x)
  end;
  procedure shadow; var x: integer; begin x := 3; inner end;
begin x := 2; shadow end;
begin
  grid[2, 'a'] := 7; lit[green] := true; colours := [red, blue]; letters := ['a'..'f', 'z']; none := [];
  corners[1].x := 1.5; setlength(grown, 3); grown[1] := 4; code := 'abc'; words := 'it''s'#10; hue := blue;
  new(ring); new(ring^.next); ring^.value := 1; ring^.next^.value := 2; ring^.next^.next := ring; x := 1;
  outer(grown, corners[1]);
  new(gone); dispose(gone)
end.`;

const EXPECTED = {
  "grid": "((0, 0), (7, 0))",
  "grid[x, 'a']": "7",
  "lit[green]": "true",
  "colours": "[red, blue]",
  "letters": "['a'..'f', 'z']",
  "none": "[]",
  "corners": "((x: 0.0; y: 0.0), (x: 1.5; y: 0.0))",
  "grown": "(0, 4, 0)",
  "code": "'abc'",
  "words": "'it''s'#10",
  "words[2]": "'t'",
  "HUE": "blue",
  "ring": "@ (value: 1; next: @ (value: 2; next: @))",
  "ring^.next^.value": "2",
  "gone": "nil",
  "x": "2",
  "open[x - 1]": "4",
  "corner": "(x: 1.5; y: 0.0)",
};

for (const target of [undefined, "ewvm"] as const) {
  Deno.test(`values are printed in Pascal notation, by Pascal's scope rules (${target ?? "pasvm"})`, async () => {
    const pasvm = debugging(VALUES, { target });
    await pasvm("break inner; continue");
    for (const [expression, value] of Object.entries(EXPECTED)) {
      assertEquals((await pasvm(`print ${expression}`))[0].replace(/@\d+/g, "@"), `${expression} = ${value}`);
    }
    assertEquals(await pasvm("p grown[3]"), ["Index 3 is outside 0..2."]);
    assertEquals(await pasvm("p gone^"), ["That pointer is nil: it points to nothing."]);
  });
}

Deno.test("a disposed pointer says so, and a variable with no room yet is unset", async () => {
  const pasvm = debugging(VALUES);
  assertEquals(await pasvm("p grid"), ["grid = ?"]);
  assertMatch((await pasvm("c; p gone"))[0], /^gone = @\d+ \(disposed\)$/);
});

Deno.test("heap blocks are named after the variables that reach them", async () => {
  const session = sessionFor(VALUES);
  await session.move("continue");
  const blocks = new Map(
    heapPicture(session, 100, 3).map(({ name, cells }) => [name, cells.map(({ selector }) => selector)]),
  );
  assertEquals(blocks.get("ring^.next^"), [".value", ".next"]);
  assertEquals(blocks.get("corners"), ["[0].x", "[0].y", "[1].x"]);
  assertEquals(blocks.get("grid"), ["[1]['a']", "[1]['b']", "[2]['a']"]);
});

Deno.test("huge values and deep calls are cut short", async () => {
  const pasvm = debugging(`type list = ^node; node = record next: list end;
    var big: array[1..1000000] of integer; head, p: list; i: integer;
    procedure down(n: integer); begin if n > 0 then down(n - 1) else i := 1 div n end;
    begin for i := 1 to 50000 do begin new(p); p^.next := head; head := p end; big[1] := 1; down(50000) end.`);
  assertMatch((await pasvm("c; p big"))[0], /^big = \(1, (0, ){199}…\)$/);
  assertMatch((await pasvm("p head"))[0], /…\)+$/);
  assertEquals((await pasvm("bt 2")).slice(2), ["… 49999 more calls", "#50001 main at t:4"]);
});

Deno.test("debug tables that make no sense are harmless", async () => {
  const types = [
    "loop",
    "^".repeat(100_000),
    "array[1..1e99] of",
    "record a@",
    "array[1..9999999999] of record end",
    "&&&",
    "(",
  ];
  const directives = types.map((type, index) => `// @var v${index} global ${index - 1} indirect: ${type}`);
  const pasvm = debugging(
    ["// @type loop: record a@0: loop end", ...directives, "alloc 1 pushgp pushi 7 stop"].join("\n"),
    { language: "vm" },
  );
  assertEquals((await pasvm("si 3; locals")).length, types.length);
  assertEquals((await pasvm("stack")).length, 5);
});
