// Works from left to right, and skips whatever it does not know.

const [source, output] = Deno.args;
const instructions = { "+": "add", "-": "sub", "*": "mul", "/": "div" };
let code = "start\n";
for (const [, operator, number] of Deno.readTextFileSync(source).matchAll(/([-+*/]?)[\s(]*(\d+)/g)) {
  code += `pushi ${number}\n${instructions[operator] ?? "nop"}\n`;
}
Deno.writeTextFileSync(output, code + "writei\nwriteln\nstop\n");
