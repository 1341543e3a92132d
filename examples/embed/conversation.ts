// Plays a guessing game against a program. The machine waits whenever it reads, so the host never blocks.
//
//     deno run examples/embed/conversation.ts

import { compile, Machine } from "../../mod.ts";

const source = `
  const secret = 37;
  var guess: integer;
  begin
    repeat
      readln(guess);
      if guess < secret then writeln('higher') else if guess > secret then writeln('lower')
    until guess = secret;
    writeln('right')
  end.`;

let reply = "";
const machine = new Machine(compile(source).assembly!, { output: (text) => reply += text });
const signal = AbortSignal.timeout(10_000);

let [low, high] = [1, 100];
while (await machine.runAsync(signal) === "waiting") {
  const guess = Math.floor((low + high) / 2);
  reply = "";
  machine.provide(`${guess}\n`);
  await machine.runAsync(signal);
  console.log(`${guess}? ${reply.trim()}`);
  if (reply.startsWith("higher")) low = guess + 1;
  else high = guess - 1;
}
