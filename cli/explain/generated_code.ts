import type { GENERATED_CODE_MESSAGES } from "../../asm/messages/generated_code.ts";
import type { Explanations } from "./explanation.ts";

export const GENERATED_CODE_EXPLANATIONS: Explanations<typeof GENERATED_CODE_MESSAGES> = {
  "value-out-of-range": {
    en:
      `Arithmetic is exact, but each variable and parameter holds only the values of its type, and a value is
      checked when it is stored or passed. An \`integer\` ends at 2147483647. Use a wider type such as \`int64\`, or
      find out why the value grew so large.`,
    pt: `A aritmética é exata, mas cada variável ou parâmetro só guarda os valores do seu tipo, e o valor é
      verificado ao ser guardado ou passado. Um \`integer\` acaba em 2147483647. Use um tipo mais largo, como
      \`int64\`, ou descubra porque é que o valor cresceu tanto.`,
    wrong: "var i, f: integer;\nbegin\n  f := 1;\n  for i := 1 to 13 do f := f * i;\n  writeln(f)\nend.",
    right:
      "var i: integer; f: int64;\nbegin\n  f := 1;\n  for i := 1 to 13 do f := f * i;\n  writeln(f)\nend.",
  },
  "integer-overflow": {
    en:
      `The machine's integers are exact up to 2^53, about 9 followed by 15 zeros. Beyond that a result would be
      rounded, so the program stops instead. Reduce with \`mod\` at each step, or use \`real\` if an approximation
      will do.`,
    pt: `Os inteiros da máquina são exatos até 2^53, cerca de 9 seguido de 15 zeros. Para lá disso o resultado
      seria arredondado, e por isso o programa para. Reduza com \`mod\` a cada passo, ou use \`real\` se bastar uma
      aproximação.`,
    wrong: "var n: int64;\nbegin\n  readln(n);\n  writeln(n * n * n mod 1009)\nend.",
    right: "var n: int64;\nbegin\n  readln(n);\n  writeln(n * n mod 1009 * n mod 1009)\nend.",
    input: "1000000\n",
  },
  "character-index": {
    en:
      `An array indexed by characters has elements only for those between its bounds. Capitals, small letters,
      digits and the space lie in separate ranges, so test a character before you use it as an index.`,
    pt:
      `Um array indexado por caracteres só tem elementos para os que ficam entre os seus limites. Maiúsculas,
      minúsculas, algarismos e o espaço ficam em intervalos distintos: teste o carácter antes de o usar como índice.`,
    wrong: "var count: array['a'..'z'] of integer; c: char;\nbegin\n  read(c);\n  inc(count[c])\nend.",
    right:
      "var count: array['a'..'z'] of integer; c: char;\nbegin\n  read(c);\n  if c in ['a'..'z'] then inc(count[c])\nend.",
    input: "A\n",
  },
  "negative-index": {
    en:
      `The elements of a dynamic or open array are numbered from 0 to \`high\`, whatever the bounds of the array
      that was passed. A negative index usually comes from looking at the element before the first.`,
    pt:
      `Os elementos de um array dinâmico ou aberto vão de 0 a \`high\`, sejam quais forem os limites do array
      que foi passado. Um índice negativo vem normalmente de olhar para o elemento antes do primeiro.`,
    wrong:
      "var a: array of integer; i: integer;\nbegin\n  setlength(a, 3);\n  for i := 0 to 2 do a[i] := a[i - 1] + 1\nend.",
    right:
      "var a: array of integer; i: integer;\nbegin\n  setlength(a, 3);\n  for i := 1 to 2 do a[i] := a[i - 1] + 1\nend.",
  },
  "bad-length": {
    en:
      `The length of a dynamic array lies between 0 and 2147483647. A negative one usually comes from removing an
      element from an array that is already empty.`,
    pt:
      `O comprimento de um array dinâmico fica entre 0 e 2147483647. Um valor negativo vem normalmente de tirar
      um elemento a um array que já está vazio.`,
    wrong: "var a: array of integer;\nbegin\n  a := nil;\n  setlength(a, length(a) - 1)\nend.",
    right:
      "var a: array of integer;\nbegin\n  a := nil;\n  if length(a) > 0 then setlength(a, length(a) - 1)\nend.",
  },
  "bad-modulus": {
    en: `In ISO Pascal \`i mod j\` lies between 0 and j - 1, so it has no value unless j is positive. Take the
      divisor's absolute value, or test it first.`,
    pt: `No Pascal ISO, \`i mod j\` fica entre 0 e j - 1, pelo que só tem valor se j for positivo. Use o valor
      absoluto do divisor, ou teste-o primeiro.`,
    dialect: "iso",
    input: "-3\n",
    wrong: "program p(input, output);\nvar j: integer;\nbegin\n  readln(j);\n  writeln(7 mod j)\nend.",
    right: "program p(input, output);\nvar j: integer;\nbegin\n  readln(j);\n  writeln(7 mod abs(j))\nend.",
  },
  "unmatched-case": {
    en:
      `In ISO Pascal one of the labels of a \`case\` must match, and there is no \`else\`. Add the missing label, or
      guard the statement with an \`if\`. The default dialect just goes on to the next statement.`,
    pt:
      `No Pascal ISO, um dos rótulos de um \`case\` tem de corresponder, e não existe \`else\`. Acrescente o rótulo
      em falta, ou proteja a instrução com um \`if\`. O dialeto por omissão passa simplesmente à instrução seguinte.`,
    dialect: "iso",
    input: "3\n",
    wrong:
      "program p(input, output);\nvar n: integer;\nbegin\n  readln(n);\n  case n of 1, 2: writeln('few') end\nend.",
    right:
      "program p(input, output);\nvar n: integer;\nbegin\n  readln(n);\n  if n in [1, 2] then\n    case n of 1, 2: writeln('few') end\nend.",
  },
  "inactive-variant": {
    en:
      `The variants of a record share the same cells, and the tag field says which of them is in use. ISO Pascal
      lets a program touch only the fields of that one, so set the tag first.`,
    pt:
      `As variantes de um registo partilham as mesmas células, e o campo seletor diz qual delas está em uso. O
      Pascal ISO só deixa tocar nos campos dessa, por isso atribua primeiro o seletor.`,
    dialect: "iso",
    wrong:
      "program p(output);\nvar v: record case whole: boolean of true: (i: integer); false: (r: real) end;\nbegin\n  v.whole := false;\n  v.i := 1\nend.",
    right:
      "program p(output);\nvar v: record case whole: boolean of true: (i: integer); false: (r: real) end;\nbegin\n  v.whole := true;\n  v.i := 1\nend.",
  },
  "set-out-of-range": {
    en:
      `A set variable holds only members of its base type, and ISO Pascal checks this when a set is stored or
      passed. Widen the base type, or keep only the members that fit by intersecting with \`*\`.`,
    pt: `Uma variável de conjunto só guarda elementos do seu tipo base, e o Pascal ISO verifica-o quando um
      conjunto é guardado ou passado. Alargue o tipo base, ou fique só com os elementos que cabem, usando \`*\`.`,
    dialect: "iso",
    input: "12\n",
    wrong:
      "program p(input);\nvar digits: set of 0..9; n: integer;\nbegin\n  readln(n);\n  digits := [n]\nend.",
    right:
      "program p(input);\nvar digits: set of 0..9; n: integer;\nbegin\n  readln(n);\n  digits := [n] * [0..9]\nend.",
  },
  "code-too-large": {
    en: `The compiler gives up before the assembly can use up the computer's memory. That takes millions of
      statements, or a very long constant that is used many times, since each use is a copy of it.`,
    pt:
      `O compilador desiste antes de o assembly poder esgotar a memória do computador. Para isso são precisos
      milhões de instruções, ou uma constante muito longa usada muitas vezes, pois cada uso é uma cópia dela.`,
    wrong:
      "const long = '...'; { a million characters }\nvar s: string;\nbegin\n  s := long; { a hundred times }\nend.",
    make: () => `const long = '${"x".repeat(1e6)}'; var s: string; begin ${"s := long; ".repeat(100)} end.`,
  },
  "needs-extension": {
    en:
      `With \`--target ewvm\` the code may use only the 77 instructions of the web EWVM. Most of what that machine
      lacks is made up by library routines, but it has no files and no clock, and cannot tell that the input has
      ended. Read a count or a sentinel value instead of testing \`eof\`.`,
    pt:
      `Com \`--target ewvm\` o código só pode usar as 77 instruções da EWVM da web. Quase tudo o que lhe falta é
      suprido por rotinas da biblioteca, mas ela não tem ficheiros nem relógio, e não sabe dizer se a entrada
      acabou. Leia uma contagem ou um valor sentinela em vez de testar \`eof\`.`,
    target: "ewvm",
    input: "5\n0\n",
    wrong: "var n: integer;\nbegin\n  repeat readln(n) until eof\nend.",
    right: "var n: integer;\nbegin\n  repeat readln(n) until n = 0\nend.",
  },
  "string-cut-on-ewvm": {
    en:
      `The web EWVM keeps only the first 100 characters of any string, and does not say so. A literal that is
      written directly is not affected, because it is written a piece at a time.`,
    pt:
      `A EWVM da web só guarda os primeiros 100 caracteres de qualquer string, e não avisa. Um literal escrito
      diretamente não é afetado, porque é escrito aos bocados.`,
    target: "ewvm",
    wrong: `var rule: string;\nbegin\n  rule := '${"-".repeat(101)}';\n  writeln(rule)\nend.`,
    right: `begin\n  writeln('${"-".repeat(101)}')\nend.`,
  },
};
