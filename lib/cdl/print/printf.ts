import { roundScaled, significantDigits } from './decimal.js';

/** One conversion of a C format, such as `%+8.3f`. */
interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** How many bits of an integer the length modifier takes. */
  readonly bits: number;
  readonly letter: string;
}

/** Text, at most one conversion, text. Widths and precisions have two digits at most: ncdump's own buffer is small. */
const FORMAT = /^((?:[^%]|%%)*)(?:%([-+ #0']*)([1-9]\d?)?(?:\.(\d{0,2}))?(hh|h|ll|l|j|z|t)?([a-zA-Z])((?:[^%]|%%)*))?$/;
const MAX_FORMAT_LENGTH = 99;

const MODIFIER_BITS: Readonly<Record<string, number>> = { hh: 8, h: 16, '': 32 };
const RADIX: Readonly<Record<string, number>> = { o: 8, x: 16, X: 16 };

/**
 * Turns a `C_format` into a function for finite values. Format and results hold one byte in each character.
 * Gives `undefined` for a format that does not suit the type, where C would print whatever was in a register.
 */
export function compileFormat(format: string, isReal: boolean): ((value: number | bigint) => string) | undefined {
  const match = format.length <= MAX_FORMAT_LENGTH ? FORMAT.exec(format) : null;
  if (!match) return undefined;
  const [, head, flags, width, precision, modifier = '', letter, tail = ''] = match;
  const [before, after] = [head, tail].map((text) => text.replaceAll('%%', '%'));
  if (letter === undefined) return () => before;
  if (!(isReal ? 'eEfFgG' : 'diuoxXc').includes(letter)) return undefined;
  const conversion = {
    flags,
    width: Number(width ?? 0),
    precision: precision === undefined ? undefined : Number(precision),
    bits: MODIFIER_BITS[modifier] ?? 64,
    letter,
  };
  return (value) =>
    before + (isReal ? formatReal(Number(value), conversion) : formatInteger(BigInt(value), conversion)) + after;
}

function formatInteger(value: bigint, conversion: Conversion): string {
  const { flags, precision, bits, letter } = conversion;
  if (letter === 'c') return pad('', String.fromCharCode(Number(value & 0xffn)), conversion, false);
  const isSigned = letter === 'd' || letter === 'i';
  const taken = isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
  const plain = taken === 0n && precision === 0 ? '' : (taken < 0n ? -taken : taken).toString(RADIX[letter] ?? 10);
  let digits = (letter === 'X' ? plain.toUpperCase() : plain).padStart(precision ?? 0, '0');
  let prefix = isSigned ? sign(taken < 0n, flags) : '';
  if (flags.includes('#') && letter === 'o' && !digits.startsWith('0')) digits = `0${digits}`;
  if (flags.includes('#') && RADIX[letter] === 16 && taken !== 0n) prefix = `0${letter}`;
  return pad(prefix, digits, conversion, precision === undefined);
}

function formatReal(value: number, conversion: Conversion): string {
  const { flags, precision = 6, letter } = conversion;
  const keepsPoint = flags.includes('#');
  const style = { e: scientific, f: fixed, g: general }[letter.toLowerCase() as 'e' | 'f' | 'g'];
  const pointed = style(Math.abs(value), precision, keepsPoint);
  const body = keepsPoint ? pointed : pointed.replace(/\.(?!\d)/, '');
  const prefix = sign(value < 0 || Object.is(value, -0), flags);
  return pad(prefix, letter < 'a' ? body.toUpperCase() : body, conversion, true);
}

function fixed(value: number, decimals: number): string {
  const digits = roundScaled(value, decimals)
    .toString()
    .padStart(decimals + 1, '0');
  return `${digits.slice(0, digits.length - decimals)}.${digits.slice(digits.length - decimals)}`;
}

function scientific(value: number, decimals: number): string {
  const { digits, exponent } = significantDigits(value, decimals + 1);
  return `${digits[0]}.${digits.slice(1)}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function general(value: number, precision: number, keepsZeros: boolean): string {
  const count = Math.max(precision, 1);
  const { exponent } = significantDigits(value, count);
  const text = exponent < -4 || exponent >= count ? scientific(value, count - 1) : fixed(value, count - 1 - exponent);
  return keepsZeros ? text : text.replace(/(\.\d*?)0*(e|$)/, '$1$2');
}

function sign(isNegative: boolean, flags: string): string {
  if (isNegative) return '-';
  return ['+', ' '].find((flag) => flags.includes(flag)) ?? '';
}

function pad(prefix: string, body: string, { flags, width }: Conversion, allowsZeros: boolean): string {
  if (flags.includes('-')) return (prefix + body).padEnd(width);
  if (allowsZeros && flags.includes('0')) return prefix + body.padStart(width - prefix.length, '0');
  return (prefix + body).padStart(width);
}
