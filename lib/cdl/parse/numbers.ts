import type { NumericDType } from '../../array/dtype.js';

/** A numeric constant. One object is filled again and again, so that long data sections allocate nothing. */
export class NumberToken {
  /** The nearest double. */
  value = 0;
  /** The exact value of an integer that a double cannot hold. */
  wide: bigint | undefined;
  type: NumericDType = 'int32';
}

const INTEGER_SUFFIXES = new Map<string, NumericDType>([
  ['b', 'int8'],
  ['s', 'int16'],
  ['l', 'int32'],
  ['ll', 'int64'],
  ['u', 'uint32'],
  ['ub', 'uint8'],
  ['bu', 'uint8'],
  ['us', 'uint16'],
  ['su', 'uint16'],
  ['ul', 'uint32'],
  ['lu', 'uint32'],
  ['ull', 'uint64'],
  ['llu', 'uint64'],
]);

const INTEGER = /^([+-]?)(0x[0-9a-f]+|0[0-7]*|[1-9]\d*)([ubsl]*)$/;
const REAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([fdl]?)$/;
const NOT_FINITE = /^([+-]?)(NaN|nan|Infinity|Inf)(f?)$/;
/** How ncdump spelled infinity before version 2.4. */
const OLD_SPELLINGS = new Map([
  ['DoubleInf', 'Infinity'],
  ['FloatInf', 'Infinityf'],
]);

/** Ten to the powers that a double holds exactly. */
const EXACT_POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** No 64-bit integer is longer, in any base that CDL has. */
const MAX_INTEGER_DIGITS = 32;

const ZERO = 0x30;

/**
 * Reads a plain decimal at `start`, which is what data sections are made of, and returns where it ends.
 * Returns -1 for any form that needs `parseConstant`. The caller checks that no suffix follows.
 */
export function scanPlainNumber(text: Buffer, start: number, token: NumberToken): number {
  const negative = text[start] === 0x2d;
  const first = negative ? start + 1 : start;
  let at = first;
  let digits = 0;
  for (; isDigit(text[at]); at++) digits = digits * 10 + (text[at] - ZERO);
  if (at === first) return -1;
  const wholeEnd = at;
  let power = 0;
  if (text[at] === 0x2e) {
    for (at++; isDigit(text[at]); at++, power--) digits = digits * 10 + (text[at] - ZERO);
  }
  if (text[at] === 0x65) {
    const sign = text[++at] === 0x2d ? -1 : 1;
    if (sign < 0 || text[at] === 0x2b) at++;
    if (!isDigit(text[at])) return -1;
    let exponent = 0;
    for (; isDigit(text[at]); at++) exponent = exponent * 10 + (text[at] - ZERO);
    power += sign * exponent;
  }
  token.wide = undefined;
  if (at === wholeEnd) {
    if (digits > 0x7fffffff || (text[first] === ZERO && at - first > 1)) return -1;
    token.type = 'int32';
    token.value = negative ? 0 - digits : digits;
    return at;
  }
  token.type = 'float64';
  if (digits > Number.MAX_SAFE_INTEGER || Math.abs(power) >= EXACT_POWERS.length) {
    token.value = Number(text.toString('latin1', start, at));
    return at;
  }
  // One operation on two exact doubles rounds correctly.
  const magnitude = power < 0 ? digits / EXACT_POWERS[-power] : digits * EXACT_POWERS[power];
  token.value = negative ? -magnitude : magnitude;
  return at;
}

/** Whether the byte is a decimal digit. */
export function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= 0x39;
}

/** Reads any numeric constant of CDL into `token`, and tells whether the word is one. */
export function parseConstant(word: string, token: NumberToken): boolean {
  token.wide = undefined;
  const special = NOT_FINITE.exec(OLD_SPELLINGS.get(word) ?? word);
  if (special) {
    const magnitude = special[2].startsWith('I') ? Infinity : Number.NaN;
    token.value = special[1] === '-' ? -magnitude : magnitude;
    token.type = special[3] ? 'float32' : 'float64';
    return true;
  }
  const lower = word.toLowerCase();
  const integer = INTEGER.exec(lower);
  if (integer) return parseInteger(integer[1], integer[2], integer[3], token);
  const real = REAL.exec(lower);
  // Digits alone that are no integer begin with a zero and hold an 8 or a 9.
  if (!real || /^[+-]?\d+l?$/.test(lower)) return false;
  token.type = real[2] === 'f' ? 'float32' : 'float64';
  token.value = real[2] === 'f' ? Math.fround(Number(real[1])) : Number(real[1]);
  return true;
}

function parseInteger(sign: string, digits: string, suffix: string, token: NumberToken): boolean {
  const isOctal = /^0\d/.test(digits);
  if (digits.length > MAX_INTEGER_DIGITS) {
    token.type = 'float64';
    token.value = Number(sign + digits);
    return !isOctal && !suffix && !Number.isNaN(token.value);
  }
  const magnitude = BigInt(isOctal ? `0o${digits}` : digits);
  const value = sign === '-' ? -magnitude : magnitude;
  const type = suffix ? INTEGER_SUFFIXES.get(suffix) : smallestType(value);
  if (!type || (value < 0n && type.startsWith('u'))) return false;
  token.type = type;
  token.value = Number(value);
  if (!Number.isSafeInteger(token.value)) token.wide = value;
  return true;
}

function smallestType(value: bigint): NumericDType {
  if (BigInt.asIntN(32, value) === value) return 'int32';
  if (BigInt.asUintN(32, value) === value) return 'uint32';
  if (BigInt.asIntN(64, value) === value) return 'int64';
  return BigInt.asUintN(64, value) === value ? 'uint64' : 'float64';
}
