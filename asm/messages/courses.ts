// Mistakes that only Rascal, PL/0 and the C-like language have, and those in an automaton's tables.

import type { Messages, Wording } from "./wording.ts";

type Phrases = Record<string, Wording>;

/** Parts of the grammars, for saying what was expected. */
export const COURSE_PHRASES = {
  type: { en: "`integer` or `boolean`", pt: "`integer` ou `boolean`" },
  number: { en: "a number", pt: "um número" },
  comparison: { en: "a comparison", pt: "uma comparação" },
  forRange: { en: "`step`, `to` or `downto`", pt: "`step`, `to` ou `downto`" },
  assignmentOrCall: { en: "`:=` or `(`", pt: "`:=` ou `(`" },
  restOfDeclaration: { en: "`,` or `:`", pt: "`,` ou `:`" },
  nothingMore: { en: "nothing after the final `.`", pt: "o fim do ficheiro depois do `.` final" },
  anotherFunction: {
    en: "another function or the end of the file",
    pt: "outra função ou o fim do ficheiro",
  },
  miniC: { en: "this language", pt: "esta linguagem" },
} as const satisfies Phrases;

/** What a name can stand for. */
export const MEANINGS = {
  program: { en: "the program", pt: "o programa" },
  constant: { en: "a constant", pt: "uma constante" },
  variable: { en: "a variable", pt: "uma variável" },
  procedure: { en: "a procedure", pt: "um procedimento" },
  function: { en: "a function", pt: "uma função" },
} as const satisfies Phrases;

export const TYPE_NAMES = {
  integer: { en: "an integer", pt: "um inteiro" },
  boolean: { en: "a boolean", pt: "um booleano" },
} as const satisfies Phrases;

/** What these languages leave out of Pascal and C. */
export const LACKS = {
  comments: { en: "comments", pt: "comentários" },
  strings: { en: "strings", pt: "strings" },
  curlyStrings: {
    en: "strings, in curly quotes or straight ones",
    pt: "strings, entre aspas curvas ou retas",
  },
  mod: { en: "`mod`", pt: "`mod`" },
  secondVarSection: {
    en: "a second `var` section, or one after a routine",
    pt: "uma segunda secção `var`, nem uma depois de uma sub-rotina",
  },
  nestedRoutines: { en: "routines inside routines", pt: "sub-rotinas dentro de sub-rotinas" },
  emptyParameters: {
    en: "empty parentheses in a heading, only in a call",
    pt: "parênteses vazios num cabeçalho, só numa chamada",
  },
  varParameters: { en: "`var` parameters", pt: "parâmetros `var`" },
  parameters: { en: "parameters or arguments", pt: "parâmetros nem argumentos" },
  functionTypes: { en: "a type before a function's name", pt: "um tipo antes do nome de uma função" },
  declarationLists: { en: "several variables in one declaration", pt: "várias variáveis numa só declaração" },
  earlyReturn: { en: "`return` except at the end of a function", pt: "`return` fora do fim de uma função" },
} as const satisfies Phrases;

/** Fixes that replace a shared message's own. */
export const HINTS = {
  addSemicolon: { en: "add it at the end of line {line}", pt: "acrescente-o no fim da linha {line}" },
  removeSemicolon: { en: "remove the `;` on line {line}", pt: "retire o `;` da linha {line}" },
  respell: {
    en: "`{found}` on line {line} reads as a name, so the mistake shows only here; write `{keyword}`",
    pt: "`{found}` na linha {line} lê-se como um nome, pelo que o erro só se nota aqui; escreva `{keyword}`",
  },
  lookBack: {
    en: "it may be missing at the end of line {line}",
    pt: "pode estar em falta no fim da linha {line}",
  },
  stillOpen: {
    en: "the `begin` on line {line} is still open",
    pt: "o `begin` da linha {line} ainda está aberto",
  },
  beginFirst: { en: "write `begin` before the statements", pt: "escreva `begin` antes das instruções" },
  callParentheses: {
    en: "a call needs parentheses, even with no arguments",
    pt: "uma chamada precisa de parênteses, mesmo sem argumentos",
  },
  callFunction: {
    en: "call it with parentheses: `{name}(...)`",
    pt: "chame-a com parênteses: `{name}(...)`",
  },
  rascalName: {
    en: "a name is a letter from A to Z, and then letters, digits or `_`",
    pt: "um nome é uma letra de A a Z, seguida de letras, dígitos ou `_`",
  },
  remainder: {
    en: "the remainder of a by b is `a - a div b * b`",
    pt: "o resto de a por b é `a - a div b * b`",
  },
  condition: { en: "compare it with something, such as 0", pt: "compare-o com algo, por exemplo com 0" },
  logic: {
    en: "it joins conditions, so put each comparison in parentheses",
    pt: "este operador junta condições, por isso ponha cada comparação entre parênteses",
  },
  curlyQuote: {
    en: "that is a curly quote, as word processors write it, and PL/0 has no strings",
    pt: "são aspas curvas, como as dos processadores de texto, e o PL/0 não tem strings",
  },
  callKeyword: {
    en: "to run a procedure, write `call` before its name",
    pt: "para executar um procedimento, escreva `call` antes do nome",
  },
  noParameters: {
    en: "procedures have no parentheses or parameters: share a variable instead",
    pt: "os procedimentos não têm parênteses nem parâmetros: partilhe antes uma variável",
  },
  comparisons: {
    en: "a condition is `odd` and a value, or two values around `=`, `#`, `<>`, `<`, `<=`, `>` or `>=`",
    pt: "uma condição é `odd` e um valor, ou dois valores com `=`, `#`, `<>`, `<`, `<=`, `>` ou `>=` no meio",
  },
  sign: {
    en: "a sign may only open an expression: write `(-x)`",
    pt: "um sinal só pode abrir uma expressão: escreva `(-x)`",
  },
  declareFirst: {
    en: "move it to the start of the program or function",
    pt: "mova-a para o início do programa ou da função",
  },
  braces: {
    en: "to put several statements under an `if`, enclose them in `{` and `}`",
    pt: "para pôr várias instruções num `if`, coloque-as entre `{` e `}`",
  },
  keepResult: {
    en: "a function is called for its value, as in `x = f()`",
    pt: "uma função é chamada pelo seu valor, como em `x = f()`",
  },
  plainAssignment: {
    en: "the only assignment is `=`, as in `x = x + 1`",
    pt: "a única atribuição é `=`, como em `x = x + 1`",
  },
} as const satisfies Phrases;

/** What the columns of an automaton's tables hold. */
export const TABLE_FIELDS = {
  nothing: { en: "nothing", pt: "nada" },
  word: { en: "a word", pt: "uma palavra" },
  output: { en: "a class or a message", pt: "uma classe ou uma mensagem" },
  role: {
    en: "0 (start), 1 (error), 2 (token) or 3 (intermediate)",
    pt: "0 (inicial), 1 (erro), 2 (token) ou 3 (intermédio)",
  },
  state: { en: "a state from `state_map.csv`", pt: "um estado de `state_map.csv`" },
  input: {
    en: "one character, `digito`, `letra`, `branco`, `quebra-linha`, `simbolo` or `outro`",
    pt: "um carácter, `digito`, `letra`, `branco`, `quebra-linha`, `simbolo` ou `outro`",
  },
  direction: { en: "`F` (consume) or `B` (push back)", pt: "`F` (consumir) ou `B` (retroceder)" },
} as const satisfies Phrases;

export const COURSE_MESSAGES = {
  "not-in-language": { en: "{language} does not have {feature}", pt: "{language} não tem {feature}" },
  "semicolon-before-end": {
    en: "a `;` before `end` needs a statement after it: Rascal has no empty statement",
    pt: "um `;` antes de `end` pede uma instrução a seguir: Rascal não tem instrução vazia",
    hint: { en: "remove this `;`", pt: "retire este `;`" },
  },
  "second-comparison": {
    en: "`{operator}` follows another comparison, and comparisons cannot be chained",
    pt: "`{operator}` vem depois de outra comparação, e as comparações não se encadeiam",
    hint: {
      en: "make each comparison on its own; to join two, put each in parentheses",
      pt: "faça cada comparação à parte; para juntar duas, ponha cada uma entre parênteses",
    },
  },
  "fraction": {
    en: "`{found}` has a fraction, but this language has only integers",
    pt: "`{found}` tem parte decimal, mas esta linguagem só tem inteiros",
    hint: { en: "count in a smaller unit", pt: "conte numa unidade mais pequena" },
  },
  "character-in-name": {
    en: "the name `{found}` cannot have `{character}` in that place",
    pt: "o nome `{found}` não pode ter `{character}` nesse lugar",
    hint: { en: "use only the letters A to Z and digits", pt: "use apenas as letras de A a Z e dígitos" },
  },
  "name-starts-with-digit": {
    en: "`{found}` is neither a number nor a name",
    pt: "`{found}` não é um número nem um nome",
    hint: {
      en: "start a name with a letter, or put a space or an operator after the number",
      pt: "comece um nome por uma letra, ou ponha um espaço ou um operador depois do número",
    },
  },
  "character-in-number": {
    en: "the number `{found}` has `{character}` in it",
    pt: "o número `{found}` contém `{character}`",
    hint: { en: "a number has only digits", pt: "um número só tem dígitos" },
  },
  "lone-colon": {
    en: "a `:` means nothing without `=` right after it",
    pt: "um `:` não significa nada sem `=` logo a seguir",
    hint: {
      en: "write `:=` to assign; variables have no types",
      pt: "escreva `:=` para atribuir; as variáveis não têm tipos",
    },
  },
  "malformed-comparison": {
    en: "`{found}` is not a comparison",
    pt: "`{found}` não é uma comparação",
    hint: { en: "write `<`, `<=`, `<>`, `>` or `>=`", pt: "escreva `<`, `<=`, `<>`, `>` ou `>=`" },
  },
  "declaration-order": {
    en: "this `{found}` section is out of place",
    pt: "esta secção `{found}` está fora do lugar",
    hint: {
      en: "a block has one `const` section, then one `var` section, then its procedures",
      pt: "um bloco tem uma secção `const`, depois uma secção `var` e depois os procedimentos",
    },
  },
  "text-after-program": {
    en: "the text after the final `.` is ignored",
    pt: "o texto depois do `.` final é ignorado",
    hint: { en: "remove it, or make it a comment", pt: "retire-o, ou transforme-o num comentário" },
  },
  "name-in-other-case": {
    en: "`{name}` is taken to mean `{declared}`",
    pt: "assume-se que `{name}` quer dizer `{declared}`",
    hint: {
      en: "write `{declared}`, since many compilers tell the two apart",
      pt: "escreva `{declared}`, pois muitos compiladores distinguem os dois",
    },
  },
  "table-header": {
    en: "the table has no header row `{header}`",
    pt: "a tabela não tem a linha de cabeçalho `{header}`",
    hint: { en: "make that its first row", pt: "faça dela a primeira linha" },
  },
  "table-row": {
    en: "the row `{found}` has too many fields",
    pt: "a linha `{found}` tem campos a mais",
    hint: { en: "the columns are `{header}`", pt: "as colunas são `{header}`" },
  },
  "table-field": {
    en: "the column `{column}` needs {expected}, but this row has {found}",
    pt: "a coluna `{column}` precisa de {expected}, mas nesta linha consta {found}",
  },
  "table-too-large": {
    en: "the table has more than {limit} rows",
    pt: "a tabela tem mais de {limit} linhas",
  },
  "start-state": {
    en: "an automaton needs exactly one start state, and this one has {count}",
    pt: "um autómato precisa de exatamente um estado inicial, e este tem {count}",
    hint: { en: "give one state the type 0", pt: "dê o tipo 0 a um só estado" },
  },
  "automaton-loops": {
    en: "the automaton can loop without consuming input: on `{input}` it goes {states}",
    pt: "o autómato pode entrar em ciclo sem consumir a entrada: com `{input}` percorre {states}",
    hint: {
      en: "give one of those transitions the direction `F`",
      pt: "dê a direção `F` a uma dessas transições",
    },
  },
} as const satisfies Messages;

/** The class, in a token table, of a lexeme that the automaton could not finish. */
export const UNFINISHED_TOKEN: Wording = {
  en: "Unfinished token: the automaton cannot go on from state {state}",
  pt: "Token inacabado: o autómato não consegue continuar a partir do estado {state}",
};
