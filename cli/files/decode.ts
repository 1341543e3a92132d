// Turns bytes, as people's editors save them, into plain text. Every file and stream that pasvm reads as text
// goes through here, so that nothing further on meets a byte-order mark, a CR or a no-break space.

import { concatenate } from "./bytes.ts";
import { type ChunkDecoder, decoderFor, guessLegacyEncoding, sniffUnicode } from "./encodings.ts";

export interface DecodeOptions {
  /** The encoding of text that is neither marked nor valid as Unicode; by default it is guessed. */
  readonly encoding?: string;
  /** Hears of a guess, so that the user can be told. */
  readonly onGuess?: (encoding: string) => void;
}

/** DOS editors end a file with Ctrl-Z, and later ones may add a line end. */
// deno-lint-ignore no-control-regex
const END_MARK = /(?<!\x1a)\x1a+\n?$/;

const NO_BREAK_SPACES = /[\u00a0\u2007\u202f]/g;

/** The text of a whole file. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  return new TextStreamDecoder(options).decode(bytes, true);
}

/** Decodes text that comes in pieces, holding back no more than it must, since a user may be typing it. */
export class TextStreamDecoder {
  readonly #options: DecodeOptions;
  /** Undefined for as long as the bytes are valid UTF-8. */
  #decoder: ChunkDecoder | undefined;
  #heldBytes: Uint8Array = new Uint8Array(0);
  #heldText = "";
  #hasBegun = false;
  #endedInReturn = false;

  constructor(options: DecodeOptions = {}) {
    this.#options = options;
  }

  /** The text that `chunk` completes. */
  decode(chunk: Uint8Array, isLast: boolean): string {
    const bytes = concatenate([this.#heldBytes, chunk]);
    this.#heldBytes = new Uint8Array(0);
    if (!this.#hasBegun) {
      if (!isLast && bytes.length === 1 && bytes[0] >= 0xfe) return this.#hold(bytes);
      const encoding = sniffUnicode(bytes) ?? (this.#options.encoding?.match(/^utf-?16.*/i)?.[0]);
      if (encoding) this.#decoder = decoderFor(encoding);
      this.#hasBegun = true;
    }
    return this.#tidy(this.#decoder?.(bytes, isLast) ?? this.#decodeUtf8(bytes, isLast), isLast);
  }

  #decodeUtf8(bytes: Uint8Array, isLast: boolean): string {
    const end = isLast ? bytes.length : endOfWholeCharacters(bytes);
    try {
      const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes.subarray(0, end));
      return text + this.#hold(bytes.subarray(end));
    } catch {
      const encoding = this.#options.encoding ?? guessLegacyEncoding(bytes);
      if (!this.#options.encoding) this.#options.onGuess?.(encoding);
      this.#decoder = decoderFor(encoding);
      return this.#decoder(bytes, isLast);
    }
  }

  #hold(bytes: Uint8Array): string {
    this.#heldBytes = bytes.slice();
    return "";
  }

  #tidy(decoded: string, isLast: boolean): string {
    const rest = this.#endedInReturn && decoded.startsWith("\n") ? decoded.slice(1) : decoded;
    if (decoded) this.#endedInReturn = decoded.endsWith("\r");
    let text = this.#heldText + rest;
    if (text.includes("\r")) text = text.replace(/\r\r?\n|\r/g, "\n");
    text = text.replace(NO_BREAK_SPACES, " ");
    const end = text.includes("\x1a") ? END_MARK.exec(text)?.index ?? text.length : text.length;
    this.#heldText = isLast ? "" : text.slice(end);
    return text.slice(0, end);
  }
}

/** Where a UTF-8 sequence that the chunk cuts short begins, or else the chunk's length. */
function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const leadingOnes = Math.clz32(~(bytes[bytes.length - back] << 24));
    if (leadingOnes !== 1) return leadingOnes > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
