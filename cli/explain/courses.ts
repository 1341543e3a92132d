import type { COURSE_MESSAGES } from "../../asm/messages/courses.ts";
import type { CommandExample, Explanations } from "./explanation.ts";

const STATES = "Name|Type|Output\nstart|0\ndone|2|digit\n";
const TRANSITIONS = "CurrentState|Input|NextState|Direction\n";

/** Tokenises with a tiny automaton, in which these tables are replaced. */
function automaton(tables: Record<string, string>): CommandExample {
  const files = { "text.txt": "7", "keywords.csv": "Keyword|Type\n", "state_map.csv": STATES };
  return {
    command: "build text.txt --automaton .",
    files: { ...files, "transitions.csv": `${TRANSITIONS}start|digito|done|F\n`, ...tables },
  };
}

export const COURSE_EXPLANATIONS: Explanations<typeof COURSE_MESSAGES> = {
  "not-in-language": {
    en:
      `Rascal looks like Pascal and the C-like language like C, but each leaves much out, so that a student can
      write its compiler in one term. pasvm refuses what the course's compiler must refuse. The language's page
      in the manual has its whole grammar.`,
    pt: `Rascal parece Pascal e a linguagem tipo C parece C, mas cada uma deixa muito de fora, para que o seu
      compilador se possa escrever num semestre. O pasvm recusa o que o compilador da disciplina tem de recusar.
      A página da linguagem no manual tem a gramática completa.`,
    language: "rascal",
    wrong: "program p;\nbegin\n  write(1) { one }\nend.",
    right: "program p;\nbegin\n  write(1)\nend.",
  },
  "semicolon-before-end": {
    en: `A \`;\` stands between two statements. Pascal lets the second one be empty, so a \`;\` before \`end\`
      does no harm there. Rascal has no empty statement, so the last statement of a block takes no \`;\`.`,
    pt: `Um \`;\` fica entre duas instruções. Em Pascal a segunda pode ser vazia, pelo que um \`;\` antes de
      \`end\` não faz mal. Rascal não tem instrução vazia, por isso a última instrução de um bloco não leva \`;\`.`,
    language: "rascal",
    wrong: "program p;\nbegin\n  write(1);\nend.",
    right: "program p;\nbegin\n  write(1)\nend.",
  },
  "second-comparison": {
    en:
      `An expression has at most one comparison outside parentheses. In Rascal \`and\` and \`or\` bind tighter
      than comparisons, so \`a < b and b < c\` reads as \`a < (b and b) < c\`. PL/0 cannot join conditions: put
      one \`if\` inside another.`,
    pt:
      `Uma expressão tem no máximo uma comparação fora de parênteses. Em Rascal, \`and\` e \`or\` têm prioridade
      sobre as comparações, pelo que \`a < b and b < c\` se lê \`a < (b and b) < c\`. O PL/0 não junta condições:
      ponha um \`if\` dentro de outro.`,
    language: "rascal",
    wrong: "program p;\nbegin\n  write(1 < 2 and 2 < 3)\nend.",
    right: "program p;\nbegin\n  write((1 < 2) and (2 < 3))\nend.",
  },
  "fraction": {
    en:
      `Rascal, PL/0 and the C-like language have no real numbers. Count in a unit small enough for every value
      to be whole, such as cents for money.`,
    pt: `Rascal, PL/0 e a linguagem tipo C não têm números reais. Conte numa unidade tão pequena que todos os
      valores sejam inteiros, como os cêntimos para o dinheiro.`,
    language: "minic",
    wrong: "int price = 2.50\nprint(price)",
    right: "int cents = 250\nprint(cents)",
  },
  "character-in-name": {
    en: `A name starts with a letter from A to Z and goes on with such letters and digits. Rascal also allows
      \`_\` after the first letter; PL/0 does not.`,
    pt: `Um nome começa por uma letra de A a Z e continua com letras dessas e dígitos. Rascal também permite
      \`_\` depois da primeira letra; o PL/0 não.`,
    language: "pl0",
    wrong: "const first_one = 1;\n! first_one.",
    right: "const firstOne = 1;\n! firstOne.",
  },
  "name-starts-with-digit": {
    en:
      `The scanner tells a number from a name by its first character, so letters cannot follow digits directly.
      If you meant a product, write the \`*\`.`,
    pt:
      `O analisador léxico distingue um número de um nome pelo primeiro carácter, pelo que não pode haver letras
      logo a seguir aos dígitos. Se queria um produto, escreva o \`*\`.`,
    language: "pl0",
    wrong: "const n = 3;\n! 2n.",
    right: "const n = 3;\n! 2 * n.",
  },
  "character-in-number": {
    en:
      `A number is decimal digits and nothing else: no unit, per cent sign or separator. A space, an operator
      or punctuation ends it.`,
    pt: `Um número é feito só de dígitos decimais: sem unidade, sinal de percentagem ou separador. Termina num
      espaço, num operador ou num sinal de pontuação.`,
    language: "pl0",
    wrong: "! 1_000.",
    right: "! 1000.",
  },
  "lone-colon": {
    en:
      `PL/0 uses a colon only in \`:=\`, with no space inside it. Every variable is an integer, so a declaration
      has no \`: type\` either.`,
    pt:
      `O PL/0 só usa os dois pontos em \`:=\`, sem espaço pelo meio. Todas as variáveis são inteiras, pelo que
      as declarações também não têm \`: tipo\`.`,
    language: "pl0",
    wrong: "var n;\nn : 1.",
    right: "var n;\nn := 1.",
  },
  "malformed-comparison": {
    en:
      `After \`<\` or \`>\` comes the rest of \`<=\`, \`<>\` or \`>=\`, or else the value to compare with. The
      character here is neither.`,
    pt:
      `Depois de \`<\` ou \`>\` vem o resto de \`<=\`, \`<>\` ou \`>=\`, ou então o valor com que se compara. O
      carácter que aqui está não é nenhuma dessas coisas.`,
    language: "pl0",
    wrong: "if 1 <! 2 then ! 1.",
    right: "if 1 < 2 then ! 1.",
  },
  "declaration-order": {
    en: `A PL/0 block declares its constants, then its variables, then its procedures, and has at most one
      \`const\` and one \`var\`. Move these names into the section above, separated by commas.`,
    pt:
      `Um bloco de PL/0 declara as constantes, depois as variáveis e depois os procedimentos, e tem no máximo um
      \`const\` e um \`var\`. Passe estes nomes para a secção de cima, separados por vírgulas.`,
    language: "pl0",
    wrong: "var n;\nconst two = 2;\nn := two.",
    right: "const two = 2;\nvar n;\nn := two.",
  },
  "text-after-program": {
    en:
      `The first dot ends a PL/0 program, and only comments should follow it. If the text was meant to run, the
      dot came too early.`,
    pt: `O primeiro ponto termina um programa em PL/0, e depois dele só deve haver comentários. Se o texto era
      para ser executado, o ponto veio cedo de mais.`,
    language: "pl0",
    wrong: "! 1.\n! 2.",
    right: "begin\n  ! 1;\n  ! 2\nend.",
  },
  "name-in-other-case": {
    en:
      `PL/0 compilers disagree on whether \`total\` and \`Total\` are one name. pasvm keeps them apart when both
      are declared, and otherwise takes the one that is. Write each name as it was declared, and every compiler
      will accept the program.`,
    pt:
      `Os compiladores de PL/0 não concordam sobre se \`total\` e \`Total\` são o mesmo nome. O pasvm distingue-os
      quando ambos estão declarados e, caso contrário, usa o que estiver. Escreva cada nome tal como foi declarado
      e qualquer compilador aceitará o programa.`,
    language: "pl0",
    wrong: "const total = 3;\n! Total.",
    right: "const total = 3;\n! total.",
  },
  "table-header": {
    en:
      `Each of an automaton's three tables starts with a row that names its columns, which also shows how the
      fields are separated. A table without it may be the wrong file, or may have lost its first row.`,
    pt:
      `Cada uma das três tabelas de um autómato começa por uma linha com os nomes das colunas, que também mostra
      como se separam os campos. Uma tabela sem ela pode ser o ficheiro errado, ou ter perdido a primeira linha.`,
    ...automaton({ "keywords.csv": "if|keyword_if\n" }),
  },
  "table-row": {
    en:
      `The row has more fields than the table has columns. A class or a message cannot hold a \`|\`, and each
      transition takes one input, so use one row for each.`,
    pt:
      `A linha tem mais campos do que a tabela tem colunas. Uma classe ou mensagem não pode conter \`|\`, e cada
      transição aceita uma só entrada, por isso use uma linha para cada.`,
    ...automaton({ "transitions.csv": `${TRANSITIONS}start|0|1|done|F\n` }),
  },
  "table-field": {
    en: `A field does not hold what its column needs. States must be listed in \`state_map.csv\` with the same
      spelling, a final state needs an output, and an input is one character or the name of a set.`,
    pt:
      `Um campo não contém o que a sua coluna pede. Os estados têm de constar de \`state_map.csv\` com a mesma
      grafia, um estado final precisa de uma saída, e uma entrada é um carácter ou o nome de um conjunto.`,
    ...automaton({ "transitions.csv": `${TRANSITIONS}start|digit|done|F\n` }),
  },
  "table-too-large": {
    en:
      `A table may have 5000 rows, which keeps the search for loops quick. One row with a set such as \`letra\`,
      or with \`outro\`, does the work of many.`,
    pt:
      `Uma tabela pode ter 5000 linhas, o que mantém rápida a procura de ciclos. Uma linha com um conjunto como
      \`letra\`, ou com \`outro\`, faz o trabalho de muitas.`,
    command: "build text.txt --automaton .",
    get files() {
      return automaton({ "keywords.csv": `Keyword|Type\n${"if|keyword_if\n".repeat(5001)}` }).files;
    },
  },
  "start-state": {
    en:
      `Every token is scanned from the same state, the one whose type is 0. The states in the middle of a token
      have the type 3.`,
    pt:
      `Todos os tokens são lidos a partir do mesmo estado, o que tem o tipo 0. Os estados a meio de um token têm
      o tipo 3.`,
    ...automaton({ "state_map.csv": `${STATES}another|0\n` }),
  },
  "automaton-loops": {
    en:
      `A transition with the direction \`B\` leaves its character to be read again. If such transitions form a
      cycle, or lead from the start state to a final one, the scanner never moves on. At least one of them must
      consume the character.`,
    pt:
      `Uma transição com a direção \`B\` deixa o carácter para ser lido outra vez. Se transições dessas formarem
      um ciclo, ou levarem do estado inicial a um final, o analisador nunca avança. Pelo menos uma delas tem de
      consumir o carácter.`,
    ...automaton({ "transitions.csv": `${TRANSITIONS}start|digito|done|B\n` }),
  },
};
