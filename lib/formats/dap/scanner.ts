import { decodeText } from '../../array/text.js';
import { describeValue, NetcdfError } from '../../errors.js';

/** How deep structures, and containers of attributes, may lie inside each other. */
export const MAX_NESTING = 64;

const BLANKS = /[\0- ]*/y;
const LETTER_ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', '"': '"', '\\': '\\' };

/** Walks the text of a DAP2 response. Each character stands for one byte, as servers differ in their encodings. */
export class Scanner {
  readonly #text: string;
  readonly #what: string;
  #at = 0;

  /** @param what - the kind of response, for messages */
  constructor(bytes: Uint8Array, what: string) {
    this.#text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
    this.#what = what;
    if (this.#text.startsWith('\xef\xbb\xbf')) this.#at = 3;
  }

  /** The next character that is neither a blank nor in a comment; empty at the end. */
  peek(): string {
    for (;;) {
      this.#take(BLANKS);
      if (this.#text[this.#at] !== '#') return this.#text[this.#at] ?? '';
      this.#take(/[^\n]*/y);
    }
  }

  /** Passes a character, if it is the next. */
  accept(char: string): boolean {
    const isNext = this.peek() === char;
    if (isNext) this.#at++;
    return isNext;
  }

  expect(char: string): void {
    if (!this.accept(char)) throw this.error(`"${char}"`);
  }

  /** What a sticky pattern matches next, which may be nothing. */
  match(pattern: RegExp): string {
    this.peek();
    return this.#take(pattern);
  }

  /** Passes a word that must come next, in any case. */
  keyword(word: string): void {
    if (!this.match(new RegExp(`${word}\\b`, 'iy'))) throw this.error(`"${word}"`);
  }

  /** The bytes of a quoted string. Some servers leave inner quotes bare, so only one before `,` or `;` ends it. */
  quoted(): Uint8Array {
    this.expect('"');
    const stops = /\\.|"(?=[\0- ]*[,;])/gs;
    stops.lastIndex = this.#at;
    let stop = stops.exec(this.#text);
    while (stop && stop[0] !== '"') stop = stops.exec(this.#text);
    if (!stop) throw this.error('a string that ends');
    const written = this.#text.slice(this.#at, stop.index);
    this.#at = stops.lastIndex;
    return Buffer.from(written.replace(/\\([0-3][0-7]{2}|.)/gs, unescaped), 'latin1');
  }

  checkDepth(depth: number): void {
    if (depth > MAX_NESTING)
      throw new NetcdfError('TOO_LARGE', `the ${this.#what} nests more than ${MAX_NESTING} deep`);
  }

  error(wanted: string): NetcdfError {
    let line = 1;
    for (let at = 0; at < this.#at; at++) if (this.#text[at] === '\n') line++;
    const [next] = this.#text.slice(this.#at, this.#at + 30).split('\n');
    const found = this.#at < this.#text.length ? describeValue(next) : 'its end';
    return new NetcdfError('CORRUPT', `line ${line} of the ${this.#what}: expected ${wanted}, found ${found}`);
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0] ?? '';
    this.#at += found.length;
    return found;
  }
}

/** Hyrax writes what is not printable in octal. A backslash before anything unknown is text, as in a Windows path. */
function unescaped(written: string, code: string): string {
  return code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (LETTER_ESCAPES[code] ?? written);
}

/** The name that an identifier stands for. The identifier has a character for each byte. */
export function decodeName(spelling: string): string {
  return /[^ -$&-~]/.test(spelling) ? decodeText(Buffer.from(percentDecode(spelling), 'latin1')) : spelling;
}

/** Turns each `%XX` into the character that stands for that byte. */
export function percentDecode(text: string): string {
  return text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** A name as an identifier that every client can parse. */
export function encodeName(name: string): string {
  return percentEncode(Buffer.from(name).toString('latin1'), /[^\w-]/g);
}

/** Writes as `%XX` each byte that a global pattern matches. */
export function percentEncode(bytes: string, unsafe: RegExp): string {
  return bytes.replace(unsafe, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}
