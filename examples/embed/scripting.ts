// Uses Pascal as an application's scripting language: the host lends it functions and files, and nothing else.
//
//     deno run examples/embed/scripting.ts

import { compile, type External, MemoryFileSystem, run } from "../../mod.ts";

const source = `
  function price(item: string): real; external;

  var order, bill: text; item: string;
  begin
    assign(order, 'order.txt'); reset(order);
    assign(bill, 'bill.txt'); rewrite(bill);
    while not eof(order) do
    begin
      readln(order, item);
      writeln(bill, item:6, price(item):6:2)
    end;
    close(bill)
  end.`;

const prices = new Map([["coffee", 0.8], ["cake", 1.35]]);
const price: External = { parameters: ["string"], result: "real", call: (item) => prices.get(String(item)) };
const files = new MemoryFileSystem({ "order.txt": "coffee\ncake\n" });

const { error } = run(compile(source).assembly!, { externals: { price }, files });
console.log(error?.message ?? files.read("bill.txt")?.trimEnd());
