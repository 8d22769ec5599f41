/** A positive number as `digits[0].digits[1…] × 10^exponent`. */
export interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

const view = new DataView(new ArrayBuffer(8));

/** A finite, non-negative double times `10^power`, as an exact fraction. */
function exactFraction(value: number, power: number): [bigint, bigint] {
  view.setFloat64(0, value);
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> 52n) & 0x7ff;
  const mantissa = BigInt.asUintN(52, bits) | (biased > 0 ? 1n << 52n : 0n);
  const twos = Math.max(biased, 1) - 1075;
  const scale = (tens: number, shift: number) => (10n ** BigInt(Math.max(tens, 0))) << BigInt(Math.max(shift, 0));
  return [mantissa * scale(power, twos), scale(-power, -twos)];
}

/**
 * `value × 10^power`, rounded to a whole number as C's printf does: by the exact binary value, and to even on a tie.
 * JavaScript's own `toFixed` and `toPrecision` round ties up.
 */
export function roundScaled(value: number, power: number): bigint {
  const [numerator, denominator] = exactFraction(value, power);
  const whole = numerator / denominator;
  const excess = 2n * (numerator - whole * denominator) - denominator;
  return excess > 0n || (excess === 0n && whole % 2n === 1n) ? whole + 1n : whole;
}

/** A finite, non-negative number rounded to a count of significant digits. */
export function significantDigits(value: number, count: number): Decimal {
  if (value === 0) return { digits: '0'.repeat(count), exponent: 0 };
  // The logarithm may be one too high or too low beside a power of ten, so start below it.
  for (let exponent = Math.floor(Math.log10(value) - 1e-9); ; exponent++) {
    const digits = roundScaled(value, count - 1 - exponent).toString();
    if (digits.length === count) return { digits, exponent };
  }
}
