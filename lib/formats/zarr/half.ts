// IEEE 754's half precision, for single values. Whole chunks are converted by the addon.
const SIGN = 0x8000;
const INFINITY = 0x7c00;
const QUIET_NAN = 0x7e00;
const MANTISSA_STEPS = 1024;
const LEAST_EXPONENT = -14;

/** The number that 16 bits stand for. */
export function halfValue(bits: number): number {
  const [exponent, mantissa] = [(bits & INFINITY) >> 10, bits % MANTISSA_STEPS];
  const sign = bits & SIGN ? -1 : 1;
  if ((bits & INFINITY) === INFINITY) return mantissa ? Number.NaN : sign * Number.POSITIVE_INFINITY;
  const significand = mantissa / MANTISSA_STEPS + (exponent > 0 ? 1 : 0);
  return sign * significand * 2 ** (Math.max(exponent, 1) - 1 + LEAST_EXPONENT);
}

/** The bits of the nearest such number; of two that are equally near, the even one. */
export function halfBits(value: number): number {
  if (Number.isNaN(value)) return QUIET_NAN;
  const size = Math.min(Math.abs(value), 2 ** 16);
  const exponent = Math.max(Math.floor(Math.log2(size)), LEAST_EXPONENT);
  const steps = (size / 2 ** exponent) * MANTISSA_STEPS;
  const rounded = steps % 1 === 0.5 ? 2 * Math.round(steps / 2) : Math.round(steps);
  const sign = value < 0 || Object.is(value, -0) ? SIGN : 0;
  return sign | ((exponent - LEAST_EXPONENT) * MANTISSA_STEPS + rounded);
}
