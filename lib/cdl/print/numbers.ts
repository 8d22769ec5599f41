import { powerOfTen, significantDigits } from './decimal.js';
import type { Output } from './output.js';

const [ZERO, MINUS, PLUS, POINT, LETTER_E] = [...'0-+.e'].map((character) => character.charCodeAt(0));

/** The most significant digits that `printGeneral` takes. */
export const MAX_DIGITS = 20;

/** What the quick rounding covers. Exact arithmetic takes the rest. */
const QUICK_DIGITS = 17;
const QUICK_SMALLEST = 1e-200;
const QUICK_LARGEST = 1e200;
/** A pair of doubles is good to about 1e-31 of 1e17, so anything farther than this from a tie is settled. */
const DOUBT = 1e-9;

/** Powers of ten as pairs of doubles, from `10^-POWER_BIAS`, each worked out when first used. */
const POWER_BIAS = 220;
const highPowers = new Float64Array(2 * POWER_BIAS + 1);
const lowPowers = new Float64Array(2 * POWER_BIAS + 1);

const LOG10_2 = Math.log10(2);
const SPLITTER = 2 ** 27 + 1;
const bits = new DataView(new ArrayBuffer(8));

/** The digits of the number being printed, and the power of ten of the first. */
const digits = new Uint8Array(MAX_DIGITS);
let exponent = 0;

/** Prints a finite number as C's `%.Ng` does, with `precision` from 1 to `MAX_DIGITS`. */
export function printGeneral(out: Output, value: number, precision: number): void {
  out.reserve(MAX_DIGITS + 10);
  if (value < 0 || (value === 0 && 1 / value < 0)) out.bytes[out.length++] = MINUS;
  if (value === 0) {
    out.bytes[out.length++] = ZERO;
    return;
  }
  const magnitude = Math.abs(value);
  if (!roundQuickly(magnitude, precision)) roundExactly(magnitude, precision);
  let count = precision;
  while (digits[count - 1] === ZERO) count--;
  out.length =
    exponent < -4 || exponent >= precision
      ? layScientific(out.bytes, out.length, count)
      : layFixed(out.bytes, out.length, count);
}

/** Prints a whole number of up to 32 bits, signed or not. */
export function printInteger(out: Output, value: number): void {
  out.reserve(11);
  const { bytes } = out;
  if (value < 0) bytes[out.length++] = MINUS;
  let rest = Math.abs(value) >>> 0;
  let end = out.length + 1;
  for (let bound = 10; bound <= rest; bound *= 10) end++;
  for (let at = end - 1; at >= out.length; at--) {
    const tenth = (rest / 10) >>> 0;
    bytes[at] = ZERO + rest - 10 * tenth;
    rest = tenth;
  }
  out.length = end;
}

function powerSlot(power: number): number {
  const slot = power + POWER_BIAS;
  if (highPowers[slot] === 0) [highPowers[slot], lowPowers[slot]] = powerOfTen(power);
  return slot;
}

/** Fills `digits` by scaling in twice the precision of a double. Gives up when too near a tie to be sure. */
function roundQuickly(value: number, precision: number): boolean {
  if (precision > QUICK_DIGITS || value < QUICK_SMALLEST || value > QUICK_LARGEST) return false;
  bits.setFloat64(0, value);
  let tens = Math.floor(((bits.getUint16(0) >> 4) - 1023) * LOG10_2);
  const next = powerSlot(tens + 1);
  if (value > highPowers[next] || (value === highPowers[next] && lowPowers[next] <= 0)) tens++;

  const slot = powerSlot(precision - 1 - tens);
  const scaled = value * highPowers[slot];
  const error = productError(value, highPowers[slot], scaled) + value * lowPowers[slot];

  // The whole part is kept in two halves, since 17 digits do not fit a double.
  let upper = Math.floor(scaled * 1e-8);
  let lower = Math.floor(scaled - upper * 1e8);
  const fraction = scaled - upper * 1e8 - lower;
  const carry = Math.floor(fraction + error);
  const pastHalf = fraction - carry - 0.5 + error;
  if (lowPowers[slot] !== 0 && Math.abs(pastHalf) < DOUBT) return false;
  lower += carry;
  if (pastHalf > 0 || (pastHalf === 0 && (lower & 1) === 1)) lower++;
  if (lower < 0 || lower >= 1e8) {
    const moved = Math.floor(lower / 1e8);
    upper += moved;
    lower -= moved * 1e8;
  }

  const overflow =
    precision > 8
      ? spell(lower | 0, precision - 8, precision) + spell(upper | 0, 0, precision - 8)
      : upper + spell(lower | 0, 0, precision);
  // 99…9 rounded up to the next power of ten, and left zeros.
  if (overflow > 0) digits[0] = ZERO + 1;
  exponent = overflow > 0 ? tens + 1 : tens;
  return true;
}

/** What rounding dropped from `product = a × b`, exactly (Dekker's method). */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** Stores the last digits of a number between two places of `digits`, and returns the part that did not fit. */
function spell(whole: number, start: number, end: number): number {
  let rest = whole;
  for (let at = end - 1; at >= start; at--) {
    const tenth = (rest / 10) | 0;
    digits[at] = ZERO + rest - 10 * tenth;
    rest = tenth;
  }
  return rest;
}

function roundExactly(value: number, precision: number): void {
  const decimal = significantDigits(value, precision);
  for (let at = 0; at < precision; at++) digits[at] = decimal.digits.charCodeAt(at);
  exponent = decimal.exponent;
}

function layFixed(bytes: Uint8Array, start: number, count: number): number {
  const whole = exponent + 1;
  let at = start;
  let next = 0;
  if (whole <= 0) bytes[at++] = ZERO;
  while (next < whole) bytes[at++] = digits[next++];
  if (next < count) bytes[at++] = POINT;
  for (let zeros = whole; zeros < 0; zeros++) bytes[at++] = ZERO;
  while (next < count) bytes[at++] = digits[next++];
  return at;
}

function layScientific(bytes: Uint8Array, start: number, count: number): number {
  let at = start;
  bytes[at++] = digits[0];
  if (count > 1) bytes[at++] = POINT;
  for (let next = 1; next < count; next++) bytes[at++] = digits[next];
  bytes[at++] = LETTER_E;
  bytes[at++] = exponent < 0 ? MINUS : PLUS;
  const power = Math.abs(exponent);
  if (power >= 100) bytes[at++] = ZERO + ((power / 100) | 0);
  bytes[at++] = ZERO + (((power / 10) | 0) % 10);
  bytes[at++] = ZERO + (power % 10);
  return at;
}
