import { NetcdfError } from '../errors.js';
import { pause, type Steps } from '../steps.js';
import type { ByteSource } from './byte-source.js';
import { rangeLimitsOf } from './ranges.js';
import { readRange } from './read-range.js';

const WINDOW_BYTES = 2 ** 20;
/** The longest key or value, in characters. */
const MAX_VALUE_LENGTH = 2 ** 28;
const MEMBERS_PER_PAUSE = 256;
const INCOMPLETE = -1;
const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];
const isOpening = (code: number) => code === 0x5b || code === 0x7b;
const isClosing = (code: number) => code === 0x5d || code === 0x7d;

/** `JSON.parse`, with an error that says which part of the file is at fault. */
export function parsePart(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new NetcdfError('SYNTAX', `${what} is not valid JSON: ${JSON.stringify(text.slice(0, 60))}`);
  }
}

/**
 * Walks the outer levels of a JSON file a window at a time, and hands out the text of the values in them. A large
 * reference set is longer than a string can be, and `JSON.parse` would hold the event loop for seconds.
 */
export class JsonReader {
  readonly #source: ByteSource;
  readonly #decoder = new TextDecoder();
  #bytesRead = 0;
  #text = '';
  #at = 0;

  constructor(source: ByteSource) {
    this.#source = source;
  }

  /** The next character that is no blank; empty at the end of the file. */
  *peek(): Steps<string> {
    while (!this.#skipBlanks()) if (!(yield* this.#readMore())) return '';
    return this.#text[this.#at];
  }

  /** The text of the next value. */
  *value(): Steps<string> {
    for (;;) {
      const text = this.#takeValue();
      if (text !== undefined) return text;
      if (!(yield* this.#readMore())) throw endsEarly();
    }
  }

  /** Calls `read` for each item of the next list. It must read the item. */
  *items(read: () => Steps): Steps {
    if (!(yield* this.#enter('[', ']'))) return;
    do yield* read();
    while ((yield* this.#expect(',]')) === ',');
  }

  /** Calls `read` with each key of the next object. It must read the value. */
  *members(read: (key: string) => Steps): Steps {
    if (!(yield* this.#enter('{', '}'))) return;
    do yield* read(yield* this.#key());
    while ((yield* this.#expect(',}')) === ',');
  }

  /** Calls `take` with each key of the next object and the text of its value. This is quicker than `members`. */
  *entries(take: (key: string, text: string) => void): Steps {
    if (!(yield* this.#enter('{', '}'))) return;
    for (let count = 1; ; count++) {
      if (count % MEMBERS_PER_PAUSE === 0) yield* pause();
      if (this.#takeEntry(take)) continue;
      take(yield* this.#key(), yield* this.value());
      if ((yield* this.#expect(',}')) === '}') return;
    }
  }

  /** Throws unless only blanks are left. */
  *end(): Steps {
    if ((yield* this.peek()) !== '') throw this.#unexpected('the end of the file');
  }

  /** Takes an entry and the comma after it, if all of that is in the window. */
  #takeEntry(take: (key: string, text: string) => void): boolean {
    const start = this.#at;
    const key = this.#takeValue();
    const text = key !== undefined && this.#takeMark(COLON) ? this.#takeValue() : undefined;
    if (key === undefined || text === undefined || !this.#takeMark(COMMA)) {
      this.#at = start;
      return false;
    }
    take(keyOf(key), text);
    return true;
  }

  #takeMark(code: number): boolean {
    return this.#skipBlanks() && this.#text.charCodeAt(this.#at++) === code;
  }

  #takeValue(): string | undefined {
    const end = this.#skipBlanks() ? endOfValue(this.#text, this.#at) : INCOMPLETE;
    if (end === INCOMPLETE) return undefined;
    if (end === this.#at) throw this.#unexpected('a value');
    const text = this.#text.slice(this.#at, end);
    this.#at = end;
    return text;
  }

  /** Tells whether there is anything between the brackets. */
  *#enter(opening: string, closing: string): Steps<boolean> {
    yield* this.#expect(opening);
    if ((yield* this.peek()) !== closing) return true;
    this.#at++;
    return false;
  }

  *#key(): Steps<string> {
    yield* pause();
    const key = keyOf(yield* this.value());
    yield* this.#expect(':');
    return key;
  }

  *#expect(marks: string): Steps<string> {
    const mark = yield* this.peek();
    if (mark === '') throw endsEarly();
    if (!marks.includes(mark)) throw this.#unexpected([...marks].map((each) => `"${each}"`).join(' or '));
    this.#at++;
    return mark;
  }

  #skipBlanks(): boolean {
    while (this.#at < this.#text.length && this.#text.charCodeAt(this.#at) <= 0x20) this.#at++;
    return this.#at < this.#text.length;
  }

  /** The window doubles for a long value, which is then not searched again and again. */
  *#readMore(): Steps<boolean> {
    const source = this.#source;
    const kept = this.#text.slice(this.#at);
    if (kept.length > MAX_VALUE_LENGTH) {
      throw new NetcdfError('TOO_LARGE', `a value may have at most ${MAX_VALUE_LENGTH} characters`);
    }
    const usual = source.isRemote ? 4 * rangeLimitsOf(source).maxLength : WINDOW_BYTES;
    const wanted = Math.max(usual, Math.min(kept.length, MAX_VALUE_LENGTH / 2));
    const length = Math.min(wanted, source.size - this.#bytesRead);
    if (length === 0) return false;
    const bytes = yield* readRange(source, { position: this.#bytesRead, length });
    this.#bytesRead += length;
    this.#text = kept + this.#decoder.decode(bytes, { stream: true });
    this.#at = 0;
    return true;
  }

  #unexpected(wanted: string): NetcdfError {
    const found = JSON.stringify(this.#text.slice(this.#at, this.#at + 30));
    return new NetcdfError('SYNTAX', `this is not valid JSON: expected ${wanted}, but found ${found}`);
  }
}

function endsEarly(): NetcdfError {
  return new NetcdfError('TRUNCATED', 'the file ends in the middle of its JSON');
}

function keyOf(text: string): string {
  const key = parsePart(text, 'a key');
  if (typeof key === 'string') return key;
  throw new NetcdfError('SYNTAX', `this is not valid JSON: the key ${text.slice(0, 30)} is not in quotes`);
}

/** Only strings and brackets are followed. Whoever parses the value checks the rest. */
function endOfValue(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      at = closingQuote(text, at);
      if (at === INCOMPLETE) break;
      if (depth === 0) return at + 1;
    } else if (isOpening(code)) depth++;
    else if (depth === 0 && (code === COMMA || code <= 0x20 || isClosing(code))) return at;
    else if (isClosing(code) && --depth === 0) return at + 1;
  }
  return INCOMPLETE;
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return INCOMPLETE;
}
