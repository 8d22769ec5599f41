import { elementSize, type IntegerDType, isFloat, type NumericDType } from '../../array/dtype.js';
import { shortestFloat32 } from '../../array/number-text.js';
import { exactText } from '../../io/exact-text.js';
import type { EnumType, OpaqueType } from '../../model/types.js';
import { TYPE_NAMES } from '../syntax/vocabulary.js';
import type { Lexer } from './lexer.js';
import { type NumberToken, parseConstant } from './numbers.js';
import { nameOf } from './scope.js';

const NULL_WORDS = ['NIL', 'nil', 'Nil'];

/** Takes one constant, and gives its value. */
export type ConstantReader<T> = (lexer: Lexer) => T;

/** Whether the token is a number or a character, or a word such as `NaN`. If so, `lexer.number` holds it. */
export function isNumber(lexer: Lexer): boolean {
  if (lexer.kind === 'number' || lexer.kind === 'character') return true;
  return lexer.kind === 'word' && parseConstant(lexer.word, lexer.number);
}

/** Reads numbers as a type. */
export function numberReader(type: NumericDType): ConstantReader<number | bigint> {
  if (isFloat(type)) return readReal;
  return elementSize(type) === 8 ? wideIntegerReader(type) : integerReader(type);
}

/** Takes a count or a size, from `least` to `most`. */
export function readWholeNumber(lexer: Lexer, wanted: string, least: number, most = Number.MAX_SAFE_INTEGER): number {
  const { value } = lexer.number;
  if (!lexer.is('number') || !Number.isInteger(value) || value < least || value > most) throw lexer.expected(wanted);
  lexer.next();
  return value;
}

/** Takes a string. */
export function readText(lexer: Lexer, wanted = 'a string in double quotes'): string {
  const { bytes } = lexer;
  lexer.expect('string', wanted);
  return exactText(bytes);
}

/** Takes the value of a `string`; `NIL` gives `undefined`. A number stands for its text. */
export function readString(lexer: Lexer): string | undefined {
  if (lexer.is('word') && NULL_WORDS.some((word) => lexer.accept('word', word))) return undefined;
  if (!lexer.is('number') && !lexer.is('character')) return readText(lexer);
  const text = lexer.is('number') ? plainText(lexer.number) : exactText(lexer.bytes);
  lexer.next();
  return text;
}

function plainText({ type, value, wide }: NumberToken): string {
  return `${wide ?? (type === 'float32' ? shortestFloat32(value) : value)}`;
}

/** Reads an enum's constants, bare or after the name or path of their type, and numbers for values that have none. */
export function enumReader(type: EnumType): ConstantReader<number | bigint> {
  const byName = new Map(type.members.map(({ name, value }) => [name, value]));
  const readNumber = numberReader(type.base);
  return (lexer) => {
    if (lexer.is('number')) return readNumber(lexer);
    const name = lexer.is('word') ? nameOf(lexer.word.slice(lexer.word.lastIndexOf('/') + 1)) : '';
    const unqualified = name.startsWith(`${type.name}.`) ? name.slice(type.name.length + 1) : name;
    const value = byName.get(name) ?? byName.get(unqualified);
    if (value === undefined) throw lexer.expected(`a constant of the enum "${type.name}"`);
    lexer.next();
    return value;
  };
}

/** Reads hexadecimal constants as blobs. A short one is followed by zeros, and a long one is cut, as CDL specifies. */
export function opaqueReader(type: OpaqueType): ConstantReader<Uint8Array> {
  return (lexer) => {
    if (!lexer.is('opaque')) throw lexer.expected(`hexadecimal digits after 0x for the opaque type "${type.name}"`);
    const blob = new Uint8Array(type.size);
    blob.set(lexer.bytes.subarray(0, type.size));
    lexer.next();
    return blob;
  };
}

/** As in ncgen, a string that holds a number counts as that number. */
function requireNumber(lexer: Lexer): void {
  if (isNumber(lexer)) return;
  if (lexer.is('string') && parseConstant(lexer.source.slice(1, -1).trim(), lexer.number)) return;
  throw lexer.expected('a number');
}

/** As in ncgen, hexadecimal digits without a suffix are an integer's bytes, the lowest first. */
function requireInteger(lexer: Lexer): void {
  if (!lexer.is('opaque')) {
    requireNumber(lexer);
    return;
  }
  if (lexer.bytes.length > 8) throw lexer.expected('at most 8 bytes for an integer');
  lexer.number.wide = lexer.bytes.reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n);
  lexer.number.value = Number(lexer.number.wide);
}

function readReal(lexer: Lexer): number {
  requireNumber(lexer);
  const { value } = lexer.number;
  lexer.next();
  return value;
}

/** CDL takes both readings of an integer's bits, so 255 and -1 are the same byte. Fractions are dropped. */
function integerReader(type: IntegerDType): ConstantReader<number> {
  const span = 2 ** (8 * elementSize(type));
  return (lexer) => {
    requireInteger(lexer);
    const value = Math.trunc(lexer.number.value);
    if (!(value >= -span / 2 && value < span)) throw outOfRange(lexer, type);
    lexer.next();
    return value;
  };
}

function wideIntegerReader(type: IntegerDType): ConstantReader<bigint> {
  return (lexer) => {
    requireInteger(lexer);
    const { value, wide } = lexer.number;
    const exact = wide ?? (Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined);
    if (exact === undefined || exact < -(2n ** 63n) || exact >= 2n ** 64n) throw outOfRange(lexer, type);
    lexer.next();
    return exact;
  };
}

function outOfRange(lexer: Lexer, type: IntegerDType): Error {
  const { reason } = lexer.expected(`a value that fits the type ${TYPE_NAMES[type]}`);
  return lexer.error(reason, lexer.start, 'VALUE_OUT_OF_RANGE');
}
