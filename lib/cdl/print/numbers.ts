import { powerOfTen, significantDigits } from './decimal.js';
import type { Output } from './output.js';

const ZERO = 0x30;
const MINUS = 0x2d;
const PLUS = 0x2b;
const POINT = 0x2e;
const LETTER_E = 0x65;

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

/** The logarithm of 2, times 2^18. */
const LOG10_2 = 78913;
/** Adding this and taking it away again rounds to a whole number, and to even on a tie. */
const ROUNDER = 1.5 * 2 ** 52;
/** A float has 24 bits and 5^12 has 28, so their product fits a double. */
const EXACT_FLOAT_POWER = 12;
const SPLITTER = 2 ** 27 + 1;
const bits = new DataView(new ArrayBuffer(8));

/** The four characters of each number below 10000, as one big-endian word. */
const QUADS = new Uint32Array(1e4).map(
  (_, n) => 0x30303030 | ((n / 1000) << 24) | (((n / 100) % 10) << 16) | (((n / 10) % 10) << 8) | (n % 10),
);

/** The digits of the number being printed, which end at `END`, and the power of ten of the first. */
const END = 24;
const digits = new Uint8Array(END);
const digitWords = new DataView(digits.buffer);
let exponent = 0;

/** Prints a finite number as C's `%.Ng` does, with `precision` from 1 to `MAX_DIGITS`. */
export function printGeneral(out: Output, value: number, precision: number): void {
  out.reserve(MAX_DIGITS + 10);
  if (value < 0 || (value === 0 && 1 / value < 0)) out.bytes[out.length++] = MINUS;
  if (value === 0) {
    out.bytes[out.length++] = ZERO;
    return;
  }
  roundTo(Math.abs(value), precision);
  let end = END;
  while (digits[end - 1] === ZERO) end--;
  const isScientific = exponent < -4 || exponent >= precision;
  const first = END - precision;
  out.length = isScientific
    ? layScientific(out.bytes, out.length, first, end)
    : layFixed(out.bytes, out.length, first, end);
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

/** Fills `digits` and `exponent`, by the cheapest of three ways that is sure to be right. */
function roundTo(value: number, precision: number): void {
  if (precision <= QUICK_DIGITS && value >= QUICK_SMALLEST && value <= QUICK_LARGEST) {
    exponent = decimalExponent(value);
    const slot = powerSlot(precision - 1 - exponent);
    if ((precision <= 8 && roundInOneDouble(value, slot)) || roundInTwoDoubles(value, slot)) {
      // 99…9 may have rounded up to the next power of ten, which is one digit longer.
      if (digits[END - precision] === ZERO) {
        digits[END - precision]++;
        exponent++;
      }
      return;
    }
  }
  const decimal = significantDigits(value, precision);
  for (let at = 0; at < precision; at++) digits[END - precision + at] = decimal.digits.charCodeAt(at);
  exponent = decimal.exponent;
}

function decimalExponent(value: number): number {
  bits.setFloat64(0, value);
  const below = (((bits.getUint16(0) >> 4) - 1023) * LOG10_2) >> 18;
  const next = powerSlot(below + 1);
  return value > highPowers[next] || (value === highPowers[next] && lowPowers[next] <= 0) ? below + 1 : below;
}

/** For up to eight digits. Gives up near a tie, unless the scaling was exact. */
function roundInOneDouble(value: number, slot: number): boolean {
  const scaled = value * highPowers[slot];
  const isExact = Math.fround(value) === value && slot >= POWER_BIAS && slot <= POWER_BIAS + EXACT_FLOAT_POWER;
  const whole = scaled + ROUNDER - ROUNDER;
  if (!isExact && Math.abs(whole - scaled) > 0.5 - 1e-6) return false;
  spellEight(whole | 0, END);
  return true;
}

/** Scales in twice the precision of a double. Gives up when too near a tie to be sure. */
function roundInTwoDoubles(value: number, slot: number): boolean {
  const scaled = value * highPowers[slot];
  const error = productError(value, highPowers[slot], scaled) + value * lowPowers[slot];
  // The whole part is kept in two halves, since 17 digits do not fit a double.
  let upper = (scaled * 1e-8) | 0;
  const rest = scaled - upper * 1e8;
  const nearest = rest + error + ROUNDER - ROUNDER;
  const above = rest - nearest - 0.5 + error;
  const below = rest - nearest + 0.5 + error;
  const doubt = lowPowers[slot] === 0 ? 0 : DOUBT;
  if (above > -doubt || below < doubt) return false;
  let lower = nearest | 0;
  if (lower < 0 || lower >= 1e8) {
    const carry = lower < 0 ? -1 : 1;
    upper += carry;
    lower -= carry * 1e8;
  }
  spellEight(lower, END);
  spellEight(upper % 1e8, END - 8);
  digits[END - 17] = ZERO + (((upper / 1e8) | 0) % 10);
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

/** Stores a number's last eight digits before a place of `digits`. */
function spellEight(whole: number, end: number): void {
  const upper = (whole / 1e4) | 0;
  digitWords.setUint32(end - 8, QUADS[upper === 1e4 ? 0 : upper]);
  digitWords.setUint32(end - 4, QUADS[whole - upper * 1e4]);
}

function layFixed(bytes: Uint8Array, start: number, first: number, end: number): number {
  const point = first + exponent + 1;
  let at = start;
  let next = first;
  if (point <= first) bytes[at++] = ZERO;
  while (next < point) bytes[at++] = digits[next++];
  if (next < end) bytes[at++] = POINT;
  for (let place = point; place < first; place++) bytes[at++] = ZERO;
  while (next < end) bytes[at++] = digits[next++];
  return at;
}

function layScientific(bytes: Uint8Array, start: number, first: number, end: number): number {
  let at = start;
  bytes[at++] = digits[first];
  if (end > first + 1) bytes[at++] = POINT;
  for (let next = first + 1; next < end; next++) bytes[at++] = digits[next];
  bytes[at++] = LETTER_E;
  bytes[at++] = exponent < 0 ? MINUS : PLUS;
  const power = Math.abs(exponent);
  if (power >= 100) bytes[at++] = ZERO + ((power / 100) | 0);
  bytes[at++] = ZERO + (((power / 10) | 0) % 10);
  bytes[at++] = ZERO + (power % 10);
  return at;
}
