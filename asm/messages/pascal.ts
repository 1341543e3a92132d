// Mistakes against Pascal's own rules for names, types and statements.

import type { Messages } from "./wording.ts";

export const PASCAL_MESSAGES = {
  "missing-unit": {
    en: "`{name}` needs the unit `{unit}`",
    pt: "`{name}` precisa da unidade `{unit}`",
    hint: {
      en: "add `uses {unit};` after the program heading",
      pt: "acrescente `uses {unit};` depois do cabeçalho do programa",
    },
  },
  "foreign-type": {
    en: "Pascal has no type `{found}`",
    pt: "o Pascal não tem o tipo `{found}`",
    hint: { en: "write `{type}`", pt: "escreva `{type}`" },
  },
  "used-before-declaration": {
    en: "`{name}` is declared here, but this block has already used the name",
    pt: "`{name}` é declarado aqui, mas este bloco já usou esse nome",
    hint: {
      en: "declare it before its first use, or choose another name",
      pt: "declare-o antes do primeiro uso, ou escolha outro nome",
    },
  },
  "not-constant": {
    en: "`{text}` is not a constant",
    pt: "`{text}` não é uma constante",
    hint: {
      en: "this value must be known before the program runs",
      pt: "este valor tem de ser conhecido antes de o programa correr",
    },
  },
  "constant-out-of-range": {
    en: "the constant {value} is outside {low}..{high}",
    pt: "a constante {value} está fora de {low}..{high}",
  },
  "empty-range": {
    en: "the range `{range}` is empty",
    pt: "o intervalo `{range}` é vazio",
    hint: { en: "put the smaller bound first", pt: "ponha primeiro o limite menor" },
  },
  "set-too-large": {
    en: "a set cannot have members of type {type}",
    pt: "um conjunto não pode ter elementos do tipo {type}",
    hint: {
      en: "members must lie within 0..255, as in `set of byte`",
      pt: "os elementos têm de estar em 0..255, como em `set of byte`",
    },
  },
  "element-count": {
    en: "the array has {expected} element(s) but {found} are given",
    pt: "o array tem {expected} elemento(s), mas são dados {found}",
  },
  "shared-initial-value": {
    en: "several variables cannot share an initial value",
    pt: "várias variáveis não podem partilhar um valor inicial",
    hint: { en: "declare each on its own", pt: "declare cada uma em separado" },
  },
  "file-copied": {
    en: "a file cannot be copied, or kept in another file",
    pt: "um ficheiro não pode ser copiado nem guardado noutro ficheiro",
  },
  "real-division": {
    en: "`/` always gives a real, and an integer is needed here",
    pt: "`/` dá sempre um real, e aqui é preciso um inteiro",
    hint: { en: "use `div` to divide integers", pt: "use `div` para dividir inteiros" },
  },
  "real-to-integer": {
    en: "this is a real, and an integer is needed here",
    pt: "isto é um real, e aqui é preciso um inteiro",
    hint: { en: "use `round(...)` or `trunc(...)`", pt: "use `round(...)` ou `trunc(...)`" },
  },
  "missing-parentheses": {
    en: "`and` and `or` bind tighter than comparisons, so these need parentheses",
    pt: "`and` e `or` têm precedência sobre as comparações, pelo que estas precisam de parênteses",
    hint: {
      en: "write `(a > b) and (c < d)`, or use `--dialect course`, which needs none",
      pt: "escreva `(a > b) and (c < d)`, ou use `--dialect course`, que os dispensa",
    },
  },
  "not-an-array": {
    en: "`{text}` is of type {type}, which has no elements",
    pt: "`{text}` é do tipo {type}, que não tem elementos",
  },
  "not-a-record": {
    en: "`{text}` is of type {type}, which has no fields",
    pt: "`{text}` é do tipo {type}, que não tem campos",
  },
  "not-a-pointer": {
    en: "`{text}` is of type {type}, which `^` cannot follow",
    pt: "`{text}` é do tipo {type}, que `^` não pode seguir",
  },
  "not-a-routine": {
    en: "`{text}` is of type {type}, which cannot be called",
    pt: "`{text}` é do tipo {type}, que não pode ser chamado",
  },
  "unknown-field": {
    en: "{type} has no field `{name}`",
    pt: "{type} não tem o campo `{name}`",
  },
  "string-index-zero": {
    en: "a string has no character 0",
    pt: "uma string não tem o carácter 0",
    hint: {
      en: "the first is `s[1]`, and the length is `length(s)`",
      pt: "o primeiro é `s[1]`, e o comprimento é `length(s)`",
    },
  },
  "unused-value": {
    en: "`{text}` is a value, not a statement",
    pt: "`{text}` é um valor, não uma instrução",
    hint: {
      en: "assign to it with `:=`, or use it in an expression",
      pt: "atribua-lhe algo com `:=`, ou use-o numa expressão",
    },
  },
  "constant-parameter": {
    en: "`{name}` is a `const` parameter, so it cannot be changed",
    pt: "`{name}` é um parâmetro `const`, pelo que não pode ser alterado",
    hint: {
      en: "remove `const`, or write `var` to change the caller's variable",
      pt: "retire `const`, ou escreva `var` para alterar a variável de quem chama",
    },
  },
  "reference-mismatch": {
    en: "this `var` parameter needs a variable of type {expected} exactly, not {found}",
    pt: "este parâmetro `var` precisa de uma variável exatamente do tipo {expected}, e não {found}",
    hint: { en: "declare both with the same type name", pt: "declare os dois com o mesmo nome de tipo" },
  },
  "no-matching-overload": {
    en: "no version of `{name}` takes ({types})",
    pt: "nenhuma versão de `{name}` recebe ({types})",
  },
  "routine-not-a-value": {
    en: "`{name}` cannot be used as a value here",
    pt: "`{name}` não pode ser usada aqui como valor",
    hint: {
      en: "only a routine that the program declares at its outermost level can",
      pt: "só pode uma rotina que o programa declare no nível mais exterior",
    },
  },
  "missing-result-type": {
    en: "the function `{name}` does not say the type of its result",
    pt: "a função `{name}` não indica o tipo do seu resultado",
    hint: {
      en: "add it, as in `: integer`, or make this a `procedure`",
      pt: "acrescente-o, como em `: integer`, ou use `procedure`",
    },
  },
  "misplaced-default": {
    en: "only the last parameters can have defaults, one each, and not `var` ones",
    pt: "só os últimos parâmetros podem ter valores por omissão, um de cada vez, e não os `var`",
  },
  "forward-without-body": {
    en: "`{name}` is declared `forward`, but its body never comes",
    pt: "`{name}` é declarada `forward`, mas o seu corpo nunca aparece",
  },
  "heading-mismatch": {
    en: "this heading of `{name}` differs from the `forward` one on line {line}",
    pt: "este cabeçalho de `{name}` difere do `forward` da linha {line}",
  },
  "exit-with-value": {
    en: "`{name}` is not a function, so `exit` takes no value",
    pt: "`{name}` não é uma função, pelo que `exit` não leva valor",
  },
  "outside-loop": {
    en: "`{name}` is not inside a loop",
    pt: "`{name}` não está dentro de um ciclo",
    hint: { en: "`exit` leaves a routine", pt: "`exit` sai de uma rotina" },
  },
  "unfit-counter": {
    en: "`{name}` cannot be the counter of a `for`",
    pt: "`{name}` não pode ser o contador de um `for`",
    hint: {
      en: "declare a variable for it in this routine",
      pt: "declare uma variável para isso nesta rotina",
    },
  },
  "counter-changed": {
    en: "`{name}` is the counter of a `for`, so it cannot be changed inside the loop",
    pt: "`{name}` é o contador de um `for`, pelo que não pode ser alterado dentro do ciclo",
    hint: { en: "use another variable, or a `while` loop", pt: "use outra variável, ou um ciclo `while`" },
  },
  "duplicate-case": {
    en: "`{label}` is already covered on line {line}",
    pt: "`{label}` já é tratado na linha {line}",
  },
  "undeclared-label": {
    en: "the label `{name}` is not declared in this block",
    pt: "a etiqueta `{name}` não foi declarada neste bloco",
    hint: { en: "add `label {name};` to the declarations", pt: "acrescente `label {name};` às declarações" },
  },
  "label-used-twice": {
    en: "the label `{name}` already marks a statement",
    pt: "a etiqueta `{name}` já marca uma instrução",
  },
  "label-without-place": {
    en: "the label `{name}` marks no statement",
    pt: "a etiqueta `{name}` não marca nenhuma instrução",
    hint: { en: "put `{name}:` before one", pt: "ponha `{name}:` antes de uma" },
  },
  "jump-into-statement": {
    en: "a jump out of a routine cannot reach the label `{name}`, which is inside a statement",
    pt: "um salto para fora de uma rotina não chega à etiqueta `{name}`, que está dentro de uma instrução",
  },
  "misplaced-width": {
    en: "a width is allowed only when writing text",
    pt: "só se pode indicar uma largura ao escrever texto",
  },
  "decimals-need-real": {
    en: "only a real has decimals, and this is of type {type}",
    pt: "só um real tem casas decimais, e isto é do tipo {type}",
    hint: { en: "give just the width, as in `n:5`", pt: "indique só a largura, como em `n:5`" },
  },
  "not-writable": {
    en: "a value of type {type} cannot be written",
    pt: "não se pode escrever um valor do tipo {type}",
    hint: { en: "write its parts one by one", pt: "escreva as suas partes uma a uma" },
  },
  "not-readable": {
    en: "a variable of type {type} cannot be read",
    pt: "não se pode ler uma variável do tipo {type}",
    hint: {
      en: "read numbers, characters or strings, and build the value from them",
      pt: "leia números, caracteres ou strings, e construa o valor a partir deles",
    },
  },
} as const satisfies Messages;
