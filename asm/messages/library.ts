// What the run-time library can find wrong: files, formats, arguments and host functions.

import type { Messages } from "./wording.ts";

export const LIBRARY_MESSAGES = {
  "not-a-number": {
    en: "expected a number but read `{text}`",
    pt: "esperava um número, mas li `{text}`",
  },
  "file-not-found": { en: "there is no file `{name}`", pt: "não existe o ficheiro `{name}`" },
  "file-exists": { en: "there is already a file `{name}`", pt: "já existe um ficheiro `{name}`" },
  "file-refused": {
    en: "the file `{name}` cannot be used: {reason}",
    pt: "o ficheiro `{name}` não pode ser usado: {reason}",
  },
  "file-not-assigned": {
    en: "this file has no name",
    pt: "este ficheiro não tem nome",
    hint: { en: "call `assign` or `rewrite` first", pt: "chame primeiro `assign` ou `rewrite`" },
  },
  "file-not-open": {
    en: "this file is not open",
    pt: "este ficheiro não está aberto",
    hint: { en: "call `reset` or `rewrite` first", pt: "chame primeiro `reset` ou `rewrite`" },
  },
  "file-not-readable": {
    en: "this file is not open for reading",
    pt: "este ficheiro não está aberto para leitura",
    hint: { en: "call `reset` first", pt: "chame primeiro `reset`" },
  },
  "file-not-writable": {
    en: "this file is not open for writing",
    pt: "este ficheiro não está aberto para escrita",
    hint: { en: "call `rewrite` first", pt: "chame primeiro `rewrite`" },
  },
  "read-past-end": {
    en: "there is nothing more to read in this file",
    pt: "não há mais nada para ler neste ficheiro",
    hint: { en: "test `eof` first", pt: "teste primeiro `eof`" },
  },
  "seek-outside-file": {
    en: "position {position} is outside a file of {size} component(s)",
    pt: "a posição {position} está fora de um ficheiro com {size} componente(s)",
  },
  "not-a-typed-file": {
    en: "`{name}` was not written by pasvm as a file of this type",
    pt: "`{name}` não foi escrito pelo pasvm como um ficheiro deste tipo",
  },
  "pointer-in-file": {
    en: "a named file cannot hold a pointer or a dynamic array",
    pt: "um ficheiro com nome não pode guardar um apontador nem um array dinâmico",
  },
  "file-limit": {
    en: "the limit of {limit} MiB of files was reached",
    pt: "foi atingido o limite de {limit} MiB de ficheiros",
    hint: { en: "look for a loop that writes for ever", pt: "procure um ciclo que escreve sem parar" },
  },
  "field-width": {
    en: "ISO Pascal needs a field width and a number of decimals of at least 1",
    pt: "o Pascal ISO exige largura de campo e número de casas decimais de pelo menos 1",
  },
  "bad-format": {
    en: "the format `{text}` is malformed or does not fit its arguments",
    pt: "o formato `{text}` está mal formado ou não condiz com os seus argumentos",
  },
  "negative-root": {
    en: "a negative number has no square root",
    pt: "um número negativo não tem raiz quadrada",
  },
  "bad-logarithm": {
    en: "only a positive number has a logarithm",
    pt: "só um número positivo tem logaritmo",
  },
  "bad-argument": {
    en: "this routine is not defined for such an argument",
    pt: "esta rotina não está definida para esse argumento",
  },
  "result-unset": {
    en: "the function `{text}` ended without setting its result",
    pt: "a função `{text}` terminou sem definir o seu resultado",
  },
  "assertion-failed": { en: "an assertion failed", pt: "uma asserção falhou" },
  "assertion-message": { en: "an assertion failed: {text}", pt: "uma asserção falhou: {text}" },
  "real-too-large": {
    en: "this real is too large to become an integer",
    pt: "este real é demasiado grande para ser convertido em inteiro",
  },
  "ewvm-character": {
    en: "the EWVM cannot put this character in a string",
    pt: "a EWVM não consegue pôr este carácter numa string",
  },
  "bad-system-call": {
    en: "there is no system call `{name}` that takes these cells",
    pt: "não existe nenhuma chamada de sistema `{name}` que aceite estas células",
  },
  "external-missing": {
    en: "the host provides no external routine `{name}`",
    pt: "o anfitrião não fornece nenhuma rotina externa `{name}`",
  },
  "external-mismatch": {
    en: "`{name}` is declared as `{declared}` but the host provides `{provided}`",
    pt: "`{name}` está declarada como `{declared}`, mas o anfitrião fornece `{provided}`",
  },
  "external-result": {
    en: "the host's `{name}` did not return the {type} that it promises",
    pt: "a rotina `{name}` do anfitrião não devolveu o {type} que promete",
  },
  "external-failed": {
    en: "the host's `{name}` failed: {reason}",
    pt: "a rotina `{name}` do anfitrião falhou: {reason}",
  },
} as const satisfies Messages;
