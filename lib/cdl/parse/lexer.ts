import { type ErrorCode, NetcdfError } from '../../errors.js';
import { SECTION_WORDS, STRING_ESCAPES } from '../syntax/vocabulary.js';
import { isDigit, NumberToken, parseConstant, scanPlainNumber } from './numbers.js';

const SIGNS = ['{', '}', '(', ')', ',', ';', ':', '=', '*'] as const;

/** A `word` is a name or a path, a `section` a keyword with its colon, a `character` one byte in single quotes. */
export type TokenKind =
  (typeof SIGNS)[number] | 'word' | 'section' | 'number' | 'opaque' | 'string' | 'character' | 'end';

const code = (character: string) => character.charCodeAt(0);
const [LINE_FEED, SPACE, SLASH, STAR, BACKSLASH, COLON, QUOTE, APOSTROPHE] = [...'\n /*\\:"\''].map(code);

const byteTable = <T>(entry: (character: string) => T) =>
  Array.from({ length: 256 }, (_, byte) => entry(String.fromCharCode(byte)));
const SIGN_OF = byteTable((character) => SIGNS.find((sign) => sign === character));
const STARTS_WORD = byteTable((character) => /[A-Za-z_\\/\x80-\xff]/.test(character));
const IN_WORD = byteTable((character) => /[\w.@+%\x80-\xff-]/.test(character));
const STARTS_NUMBER = byteTable((character) => /[\d.+-]/.test(character));

const ESCAPE = /\\(?:([0-7]{1,3})|[xX]([0-9a-fA-F]{2})|([\s\S]))/g;
const MORE_ESCAPES: Readonly<Record<string, string>> = { ...STRING_ESCAPES, a: '\x07' };

/** Longer words are refused before they are turned into strings. It leaves room for a large opaque constant. */
const MAX_WORD_BYTES = 2 ** 26;

/** Cuts CDL into tokens. It holds one token at a time, in its own fields. */
export class Lexer {
  kind: TokenKind = 'end';
  /** The first byte of the token, and the one after its last. */
  start = 0;
  end = 0;
  /** A word as it is written, escapes included, or a section's keyword. */
  word = '';
  /** The contents of a string or of an opaque constant. */
  bytes: Uint8Array = new Uint8Array(0);
  /** The value of a number or a character. */
  readonly number = new NumberToken();

  /** `text` is clean UTF-8. The lexer stands before the first token. */
  constructor(
    private readonly text: Buffer,
    private readonly location: string,
  ) {}

  /** Moves to the next token. */
  next(): void {
    const start = this.skipBlanks(this.end);
    this.start = start;
    if (start >= this.text.length) {
      this.take('end', start);
      return;
    }
    const byte = this.text[start];
    const sign = SIGN_OF[byte];
    if (sign !== undefined) this.take(sign, start + 1);
    else if (STARTS_NUMBER[byte]) this.scanNumber();
    else if (STARTS_WORD[byte]) this.scanWord();
    else if (byte === QUOTE) this.scanQuoted('string', QUOTE);
    else if (byte === APOSTROPHE) this.scanCharacter();
    else throw this.error(`unexpected character ${JSON.stringify(String.fromCharCode(byte))}`);
  }

  /** Goes back to the token that starts at a byte. */
  rewind(start: number): void {
    this.end = start;
    this.next();
  }

  /** Whether the token is of the kind. */
  is(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /** Steps over the token if it is of the kind, and is the word where one is given. */
  accept(kind: TokenKind, word?: string): boolean {
    if (this.kind !== kind || (word !== undefined && this.word !== word)) return false;
    this.next();
    return true;
  }

  /** Steps over a token that must be there. */
  expect(kind: TokenKind, wanted = `"${kind}"`): void {
    if (!this.accept(kind)) throw this.expected(wanted);
  }

  /** Takes the text up to the next brace as it stands, since a dataset's name follows no rule. */
  textBeforeBrace(): string {
    const start = this.skipBlanks(this.end);
    let end = start;
    while (end < this.text.length && this.text[end] !== LINE_FEED && SIGN_OF[this.text[end]] !== '{') {
      if (this.startsComment(end)) break;
      end += this.text[end] === BACKSLASH ? 2 : 1;
    }
    const name = this.slice(start, end).trim();
    this.rewind(end);
    return name;
  }

  /** The token as it is written. */
  get source(): string {
    return this.slice(this.start, this.end);
  }

  /** The error for a token that is not what the grammar wants here. */
  expected(wanted: string): NetcdfError {
    const shown = this.text.toString('utf8', this.start, Math.min(this.end, this.start + 40)).split('\n')[0];
    const quoted = this.kind === 'string' || this.kind === 'character' ? shown : JSON.stringify(shown);
    return this.error(`expected ${wanted}, found ${this.kind === 'end' ? 'the end of the text' : quoted}`);
  }

  /** An error at the token, or at an earlier byte. */
  error(reason: string, at = this.start, errorCode: ErrorCode = 'SYNTAX'): NetcdfError {
    return new NetcdfError(errorCode, reason, { location: this.locate(at) });
  }

  /** The file, line and column of a byte. Columns count characters. */
  locate(at: number): string {
    let line = 1;
    let column = 1;
    for (let position = 0; position < at; position++) {
      const byte = this.text[position];
      if (byte === LINE_FEED) [line, column] = [line + 1, 1];
      else if ((byte & 0xc0) !== 0x80) column++;
    }
    return `${this.location}: line ${line}, column ${column}`;
  }

  private take(kind: TokenKind, end: number): void {
    this.kind = kind;
    this.end = end;
  }

  private slice(start: number, end: number): string {
    if (end - start > MAX_WORD_BYTES)
      throw this.error(`a word is longer than ${MAX_WORD_BYTES} bytes`, start, 'TOO_LARGE');
    return this.text.toString('utf8', start, end);
  }

  private startsComment(at: number): boolean {
    return this.text[at] === SLASH && (this.text[at + 1] === SLASH || this.text[at + 1] === STAR);
  }

  private skipBlanks(from: number): number {
    const { text } = this;
    let at = from;
    while (at < text.length) {
      const byte = text[at];
      if (byte === SPACE || (byte >= 0x09 && byte <= 0x0d)) at++;
      else if (this.startsComment(at)) at = this.commentEnd(at);
      else if (this.isNoBreakSpace(at)) at += 2;
      else break;
    }
    return at;
  }

  /** Text pasted from a web page has these for spaces. */
  private isNoBreakSpace(at: number): boolean {
    return this.text[at] === 0xc2 && this.text[at + 1] === 0xa0;
  }

  private continuesWord(at: number): boolean {
    return at < this.text.length && IN_WORD[this.text[at]] && !this.isNoBreakSpace(at);
  }

  private commentEnd(start: number): number {
    if (this.text[start + 1] === SLASH) return this.text.indexOf(LINE_FEED, start) + 1 || this.text.length;
    const close = this.text.indexOf('*/', start + 2);
    if (close < 0) throw this.error('expected "*/" to close this comment', start);
    return close + 2;
  }

  private scanNumber(): void {
    const { text, start } = this;
    let end = scanPlainNumber(text, start, this.number);
    if (end >= 0 && !this.continuesWord(end)) {
      this.take('number', end);
      return;
    }
    for (end = start; this.continuesWord(end); ) end++;
    this.take('number', end);
    if (/^0x[0-9a-f]+$/i.test(this.source)) {
      this.kind = 'opaque';
      this.bytes = Buffer.from(`${this.source.slice(2)}0`, 'hex');
      return;
    }
    if (parseConstant(this.source, this.number)) return;
    throw this.expected(
      isDigit(text[start]) ? 'a number, or a backslash before a name that starts with a digit' : 'a number',
    );
  }

  private scanWord(): void {
    const { text, start } = this;
    let end = start;
    while (end < text.length) {
      if (text[end] === BACKSLASH && end + 1 < text.length) end += 2;
      else if (this.continuesWord(end) || (text[end] === SLASH && !this.startsComment(end))) end++;
      else break;
    }
    if (end === start) throw this.error('expected a character after the backslash');
    // The fill mark is common enough in data to deserve a path that makes no string.
    this.word = end === start + 1 && text[start] === 0x5f ? '_' : this.slice(start, end);
    if (text[end] === COLON && this.opensSection(end)) this.take('section', end + 1);
    else this.take('word', end);
  }

  /** `ncdump -s` prints `data:_Storage` for a variable called `data`. */
  private opensSection(colon: number): boolean {
    return SECTION_WORDS.includes(this.word) && !/^_[A-Z]/.test(this.text.toString('latin1', colon + 1, colon + 3));
  }

  private scanQuoted(kind: 'string' | 'character', quote: number): void {
    const { text, start } = this;
    let end = start + 1;
    let hasEscapes = false;
    for (; text[end] !== quote; end++) {
      if (end >= text.length) throw this.error(`expected a closing quote for this ${kind}`);
      if (text[end] !== BACKSLASH) continue;
      hasEscapes = true;
      end++;
    }
    this.take(kind, end + 1);
    const contents = text.subarray(start + 1, end);
    this.bytes = hasEscapes ? this.unescaped(contents) : contents;
  }

  private scanCharacter(): void {
    this.scanQuoted('character', APOSTROPHE);
    if (this.bytes.length !== 1) throw this.expected('one byte between single quotes');
    // To ncgen, one digit after the backslash is too few for an octal escape and stands for itself.
    if (/^'\\\d'$/.test(this.source)) this.bytes = this.text.subarray(this.end - 2, this.end - 1);
    Object.assign(this.number, { value: this.bytes[0], wide: undefined, type: 'int8' });
  }

  private unescaped(contents: Buffer): Buffer {
    const plain = contents.toString('latin1').replace(ESCAPE, (whole, octal?: string, hex?: string, other = '') => {
      if (other) return MORE_ESCAPES[other] ?? other;
      const byte = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex ?? '', 16);
      if (byte > 0xff) throw this.error(`expected an octal escape up to \\377, found ${whole}`);
      return String.fromCharCode(byte);
    });
    return Buffer.from(plain, 'latin1');
  }
}
