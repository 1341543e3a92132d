// The exercise: compile a PL/0 program of the form `! expression.` to EWVM assembly.

const [source, output] = Deno.args;
const tokens = Deno.readTextFileSync(source).match(/\d+|\S/g);
const code = [];

function expect(pattern) {
  if (pattern.test(tokens[0] ?? "")) return tokens.shift();
  console.error(`syntax error at ${tokens[0] ?? "the end"}`);
  Deno.exit(1);
}

function chain(operand, instructions) {
  operand();
  while (tokens[0] in instructions) {
    const operator = tokens.shift();
    operand();
    code.push(instructions[operator]);
  }
}

const expression = () => chain(term, { "+": "add", "-": "sub" });
const term = () => chain(factor, { "*": "mul", "/": "div" });

function factor() {
  const token = expect(/^\d|\(/);
  if (token !== "(") return code.push(`pushi ${token}`);
  expression();
  expect(/\)/);
}

expect(/!/);
expression();
expect(/\./);
Deno.writeTextFileSync(output, ["start", ...code, "writei", "writeln", "stop"].join("\n"));
