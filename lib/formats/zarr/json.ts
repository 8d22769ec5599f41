// JSON as Python writes it. `JSON.parse` refuses NaN, rounds long integers, and holds the event loop.
import { describeValue, NetcdfError } from '../../errors.js';
import { decodeString } from '../../io/field-text.js';
import { pause, type Steps } from '../../steps.js';

/** A number such as `1.0`, which is whole and yet was written as floating-point. */
export class WholeFloat {
  constructor(readonly value: number) {}
}

/** A JSON value. An integer that a `number` cannot hold is a `bigint`. */
export type Json = null | boolean | number | bigint | WholeFloat | string | Json[] | JsonObject;

/** One that has been parsed has no prototype, so any name can be looked up. */
export interface JsonObject {
  [name: string]: Json | undefined;
}

const MAX_DEPTH = 128;
/** Longer integers than any type holds are read as floating-point. */
const MAX_INTEGER_DIGITS = 21;
const VALUES_BETWEEN_PAUSES = 1024;
const WORDS = new Map<string, Json>([
  ['null', null],
  ['true', true],
  ['false', false],
  ['NaN', Number.NaN],
  ['-NaN', Number.NaN],
  ['Infinity', Number.POSITIVE_INFINITY],
  ['-Infinity', Number.NEGATIVE_INFINITY],
]);
const ESCAPES: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };
const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT, SPACE] =
  Buffer.from('"\\,:[]{} ');

/** Whether a value is an object with named members. */
export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof WholeFloat);
}

/** The value if it is an object, and otherwise an empty one. */
export function objectOf(value: Json | undefined): JsonObject {
  return isObject(value) ? value : Object.create(null);
}

/** A number in whichever way it was written; `undefined` for any other value. */
export function numberOf(value: Json | undefined): number | bigint | undefined {
  if (value instanceof WholeFloat) return value.value;
  return typeof value === 'number' || typeof value === 'bigint' ? value : undefined;
}

/** A value as JSON text, with the literals that `parseJson` reads. */
export function jsonText(value: Json | undefined): string {
  if (Array.isArray(value)) return `[${value.map(jsonText).join(',')}]`;
  if (value instanceof WholeFloat)
    return Object.is(value.value, -0) ? '-0.0' : `${value.value}`.replace(/^-?\d+$/, '$&.0');
  if (!isObject(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value ?? null);
  return `{${Object.entries(value).map(([name, member]) => `${JSON.stringify(name)}:${jsonText(member)}`)}}`;
}

/** A value in a few characters, for a message. */
export function describeJson(value: Json | undefined): string {
  const text = value === undefined ? 'nothing' : jsonText(value);
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

/** A list or an object that has been opened and not yet closed, and the name of the member that is being read. */
interface Open {
  readonly value: Json[] | JsonObject;
  name: string;
}

/** Parses a document. Throws `CORRUPT` if it is not JSON. */
export function* parseJson(bytes: Uint8Array): Steps<Json> {
  const parser = new Parser(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  while (!parser.advance()) yield* pause();
  return parser.result;
}

class Parser {
  result: Json = null;
  readonly #bytes: Buffer;
  readonly #open: Open[] = [];
  #at: number;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    this.#at = bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? 3 : 0;
  }

  /** Reads some more values, and tells whether the document has ended. */
  advance(): boolean {
    for (let count = 0; count < VALUES_BETWEEN_PAUSES; count++) {
      let value = this.#startValue();
      while (value !== undefined) {
        const open = this.#open.at(-1);
        if (!open) return this.#finish(value);
        value = this.#add(open, value);
      }
    }
    return false;
  }

  /** Gives `undefined` if it has only opened a list or an object. */
  #startValue(): Json | undefined {
    const first = this.#peek();
    if (first === QUOTE) return this.#string();
    if (first !== OPEN_LIST && first !== OPEN_OBJECT) return this.#word();
    this.#at++;
    const isList = first === OPEN_LIST;
    const value = isList ? [] : Object.create(null);
    if (this.#take(isList ? CLOSE_LIST : CLOSE_OBJECT)) return value;
    if (this.#open.push({ value, name: isList ? '' : this.#name() }) <= MAX_DEPTH) return undefined;
    throw new NetcdfError('TOO_LARGE', `its JSON is nested more than ${MAX_DEPTH} deep`);
  }

  /** Gives the list or the object if this was its last member. */
  #add(open: Open, member: Json): Json | undefined {
    const { value } = open;
    const isList = Array.isArray(value);
    if (isList) value.push(member);
    else value[open.name] = member;
    if (this.#take(isList ? CLOSE_LIST : CLOSE_OBJECT)) return this.#open.pop()?.value;
    if (!this.#take(COMMA)) throw this.#unexpected();
    if (!isList) open.name = this.#name();
    return undefined;
  }

  #finish(value: Json): true {
    if (this.#peek() !== undefined) throw this.#unexpected();
    this.result = value;
    return true;
  }

  #name(): string {
    const name = this.#peek() === QUOTE ? this.#string() : undefined;
    if (name === undefined || !this.#take(COLON)) throw this.#unexpected();
    return name;
  }

  /** Control characters pass as they are, since the netCDF C library leaves some unescaped. */
  #string(): string {
    const bytes = this.#bytes;
    const start = this.#at + 1;
    let end = start;
    let hasEscapes = false;
    for (; end < bytes.length && bytes[end] !== QUOTE; end++) {
      if (bytes[end] !== BACKSLASH) continue;
      hasEscapes = true;
      end++;
    }
    this.#at = end + 1;
    if (end >= bytes.length) throw this.#unexpected();
    const text = decodeString(bytes, start, end);
    if (!hasEscapes) return text;
    return text.replace(/\\(?:u([\dA-Fa-f]{4})|(.))/gs, (_, code?: string, letter = '') =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
    );
  }

  #word(): Json {
    const bytes = this.#bytes;
    let end = this.#at;
    while (bytes[end] > SPACE && bytes[end] !== COMMA && bytes[end] !== CLOSE_LIST && bytes[end] !== CLOSE_OBJECT)
      end++;
    const word = decodeString(bytes, this.#at, end);
    const value = WORDS.has(word) ? WORDS.get(word) : parseNumber(word);
    if (value === undefined) throw this.#unexpected();
    this.#at = end;
    return value;
  }

  /** The next byte that is no blank. */
  #peek(): number | undefined {
    while (this.#bytes[this.#at] <= SPACE) this.#at++;
    return this.#bytes[this.#at];
  }

  #take(byte: number): boolean {
    if (this.#peek() !== byte) return false;
    this.#at++;
    return true;
  }

  #unexpected(): NetcdfError {
    const found = this.#bytes.toString('utf8', this.#at, this.#at + 20);
    const cause = found === '' ? 'it ends too soon' : `it has ${describeValue(found)} at byte ${this.#at}`;
    return new NetcdfError('CORRUPT', `not valid JSON: ${cause}`);
  }
}

function parseNumber(word: string): Json | undefined {
  const value = Number(word);
  if (word.length <= MAX_INTEGER_DIGITS && /^-?\d+$/.test(word))
    return Number.isSafeInteger(value) ? value : BigInt(word);
  if (!/^-?\d+(\.\d*)?([eE][-+]?\d+)?$/.test(word)) return undefined;
  return Number.isInteger(value) ? new WholeFloat(value) : value;
}
