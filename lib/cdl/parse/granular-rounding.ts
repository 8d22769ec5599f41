/** Asks for the C library's Granular BitRound, and gives the number of decimal digits to keep. */
export const GRANULAR_DIGITS = '_QuantizeGranularBitRoundNumberOfSignificantDigits';

const BITS_PER_DIGIT = Math.LN10 / Math.LN2;
const DIGITS_PER_BIT = Math.LN2 / Math.LN10;

/** Rounds each value, in place, to the fewest bits that keep its significant digits. Fill values stay. */
export function roundGranularly(values: Float32Array | Float64Array, digits: number, fill: number): void {
  const mostBits = values instanceof Float32Array ? 23 : 52;
  for (let at = 0; at < values.length; at++) {
    const magnitude = Math.abs(values[at]);
    if (values[at] === fill || magnitude === 0 || !Number.isFinite(magnitude)) continue;
    const exponent = binaryExponent(magnitude);
    const bits = bitsToKeep(magnitude / 2 ** exponent, exponent, digits);
    if (bits >= mostBits) continue;
    const step = 2 ** (exponent - bits);
    if (step > 0) values[at] = Math.sign(values[at]) * Math.round(magnitude / step) * step;
  }
}

/** The power of two that leaves a mantissa from 1 up to 2. */
function binaryExponent(magnitude: number): number {
  const estimate = Math.floor(Math.log2(magnitude));
  return 2 ** estimate > magnitude ? estimate - 1 : estimate;
}

/** How many bits after the point, by the C library's own estimate, which counts with a mantissa below 1. */
function bitsToKeep(mantissa: number, exponent: number, digits: number): number {
  const logarithm = Math.log10(mantissa / 2);
  const wholeDigits = Math.floor((exponent + 1) * DIGITS_PER_BIT + logarithm) + 1;
  const lastPlace = Math.floor(BITS_PER_DIGIT * (wholeDigits - digits));
  return Math.abs(Math.floor(exponent + 1 - BITS_PER_DIGIT * logarithm) - lastPlace) - 1;
}
