import { assertEquals, assertStringIncludes } from "@std/assert";
import { asUtf16, Folder, inFolder, NOT_ON_WINDOWS } from "./command.ts";

const COPY = `var from, into, line: string; f: text;
begin
  readln(from); readln(into);
  assign(f, from); reset(f); readln(f, line); close(f);
  assign(f, into); rewrite(f); writeln(f, line); close(f)
end.`;

const FILES = {
  "work/copy.pas": COPY,
  "work/data/in.txt": asUtf16("\ufeffolá\r\n"),
  "outside.txt": "private\n",
};

function copy(outer: Folder, from: string, into: string) {
  return new Folder(outer.path("work")).pasvm("run copy.pas", { input: `${from}\n${into}\n` });
}

Deno.test("a program reads and writes files in the current folder", () =>
  inFolder(FILES, async (folder) => {
    assertEquals(await copy(folder, "data\\in.txt", "..out"), { code: 0, out: "", err: "" });
    assertEquals(folder.read("work/..out"), "olá\n");
  }));

Deno.test(
  "a program reaches nothing outside the current folder",
  NOT_ON_WINDOWS,
  () =>
    inFolder(FILES, async (folder) => {
      Deno.symlinkSync("..", folder.path("work/up"));
      Deno.symlinkSync("../new.txt", folder.path("work/dangling"));
      const attempts = [
        ["../outside.txt", "out"],
        [folder.path("outside.txt"), "out"],
        ["up/outside.txt", "out"],
        ["data/in.txt", "up/new.txt"],
        ["data/in.txt", "dangling"],
      ];
      for (const [from, into] of attempts) {
        const { code, err } = await copy(folder, from, into);
        assertEquals(code, 2);
        assertStringIncludes(err, "current folder");
      }
      assertEquals(folder.names(), ["outside.txt", "work"]);
    }),
);

Deno.test("a program cannot overwrite its own source", () =>
  inFolder(FILES, async (folder) => {
    assertEquals((await copy(folder, "data/in.txt", "copy.pas")).code, 2);
    assertEquals(folder.read("work/copy.pas"), COPY);
  }));
