import { NetcdfError } from '../../errors.js';
import { apply, constant, type Operation, type Term } from './formula.js';
import { added, multiplied, raised, scaled, shared } from './measure.js';
import { conditionQuantity, numberOf, numberQuantity, type Quantity, widest } from './quantity.js';
import { narrowed, type Wide, wideBits, wideModulo, widened, wideSum } from './wide.js';

const [ZERO, ONE] = [constant(0), constant(1)];
/** Whole powers up to this are multiplied out, which is many times faster than `pow`. */
const MAX_MULTIPLIED_POWER = 8;

/** An operation whose result has no known units. */
export function plain(operation: Operation, ...operands: Quantity[]): Quantity {
  return { term: apply(operation, ...operands.map(({ term }) => term)), dtype: widest(operands) };
}

/** An operation whose result is in the units of its operands. Numbers among those are taken to be in them too. */
export function inSameUnits(operation: Operation, ...operands: Quantity[]): Quantity {
  return { ...plain(operation, ...operands), measure: sharedMeasure(operands) };
}

function sharedMeasure(operands: readonly Quantity[]): Quantity['measure'] {
  return shared(operands.filter((each) => numberOf(each) === undefined).map(({ measure }) => measure));
}

/** Both in their exact form, if one needs it. */
function widePair(a: Quantity, b: Quantity): [Wide, Wide] | undefined {
  return a.wide || b.wide ? [a.wide ?? widened(a.term), b.wide ?? widened(b.term)] : undefined;
}

/** Whether the exact form could change a result. It costs another read, and a fraction or an infinity has none. */
function areBothLong(a: Quantity, b: Quantity): boolean {
  const isLong = ({ wide, term }: Quantity) =>
    wide || ('value' in term && Number.isFinite(term.value) && Math.abs(term.value) >= 2 ** 53);
  return Boolean(isLong(a) && isLong(b));
}

/** `a + b` or `a - b`. */
export function sum(operation: 'add' | 'subtract', a: Quantity, b: Quantity): Quantity {
  const measure = added(a.measure, scaled(b.measure, operation === 'add' ? 1 : -1));
  const isWhole = (each: Quantity) => each.wide || Number.isInteger(numberOf(each));
  const pair = isWhole(a) && isWhole(b) ? widePair(a, b) : undefined;
  const wide = pair && wideSum(operation, ...pair);
  const result = { ...plain(operation, a, b), measure, wide };
  return wide && areBothLong(a, b) ? { ...result, term: narrowed(wide) } : result;
}

/** `-a`. */
export function negated(a: Quantity): Quantity {
  const wide = a.wide && { high: apply('negate', a.wide.high), low: apply('negate', a.wide.low) };
  return { ...plain('negate', a), measure: scaled(a.measure, -1), wide };
}

/** `a * b`. */
export function product(a: Quantity, b: Quantity): Quantity {
  const [x, y] = [numberOf(a), numberOf(b)];
  const measure =
    x !== undefined ? scaled(b.measure, x) : y !== undefined ? scaled(a.measure, y) : multiplied(a.measure, b.measure);
  return { ...plain('multiply', a, b), measure };
}

/** `a / b`. */
export function quotient(a: Quantity, b: Quantity): Quantity {
  const divisor = numberOf(b);
  const inverse = raised(b.measure, -1);
  if (divisor !== undefined) return { ...plain('divide', a, b), measure: scaled(a.measure, 1 / divisor) };
  return { ...plain('divide', a, b), measure: numberOf(a) === 1 ? inverse : multiplied(a.measure, inverse) };
}

/** `a % b`, with the sign of `b`. */
export function modulo(a: Quantity, b: Quantity): Quantity {
  const result = inSameUnits('modulo', a, b);
  return a.wide && !b.wide ? { ...result, term: wideModulo(a.wide, b.term) } : result;
}

/** `a // b`. As in NumPy, it agrees with the remainder, where rounding `a / b` down might not. */
export function floorQuotient(a: Quantity, b: Quantity): Quantity {
  const whole = apply('subtract', a.term, modulo(a, b).term);
  return { term: apply('rint', apply('divide', whole, b.term)), dtype: widest([a, b]) };
}

/** `a ^ b`. */
export function power(a: Quantity, b: Quantity): Quantity {
  const [base, exponent] = [numberOf(a), numberOf(b)];
  if (exponent === undefined) return plain('power', a, b);
  if (base !== undefined && !Number.isNaN(base)) return numberQuantity(base ** exponent);
  return { term: powerOf(a.term, exponent), dtype: a.dtype, measure: raised(a.measure, exponent) };
}

function powerOf(base: Term, exponent: number): Term {
  if (exponent === 0.5) return apply('sqrt', base);
  if (exponent === 1) return base;
  if (!Number.isInteger(exponent) || exponent < 1 || exponent > MAX_MULTIPLIED_POWER)
    return apply('power', base, constant(exponent));
  const half = powerOf(base, Math.floor(exponent / 2));
  const square = apply('multiply', half, half);
  return exponent % 2 === 0 ? square : apply('multiply', square, base);
}

/** A comparison. Beside a float32, a number stands for the float32 nearest to it, so that a stored 0.1 equals 0.1. */
export function compared(operation: Operation, a: Quantity, b: Quantity): Quantity {
  const pair = areBothLong(a, b) ? widePair(a, b) : undefined;
  if (pair) return conditionQuantity(apply(operation, narrowed(wideSum('subtract', ...pair)), ZERO));
  const terms = [a, b].map(({ term }) => (widest([a, b]) === 'float32' ? apply('single', term) : term));
  const isSure = a.condition === 'sure' && numberOf(b) !== undefined;
  return conditionQuantity(apply(operation, ...terms), isSure ? 'sure' : 'plain');
}

/** `!a`. */
export function not(a: Quantity): Quantity {
  return conditionQuantity(apply('equal', a.term, ZERO), a.condition);
}

/** `a && b` or `a || b`. A test for missing values decides alone where it can, as in `isnan(qc) || qc==0`. */
export function logical(operation: 'both' | 'either', a: Quantity, b: Quantity): Quantity {
  const strict = apply(operation, a.term, b.term);
  const tests = [a, b].filter(({ condition }) => condition === 'sure');
  if (tests.length !== 1) return conditionQuantity(strict, tests.length === 2 ? 'sure' : 'plain');
  const branches = operation === 'both' ? [strict, ZERO] : [ONE, strict];
  return conditionQuantity(apply('choose', tests[0].term, ...branches));
}

/** `a & b` or `a | b`: logic if either is a condition, as in NumPy, and otherwise on the bits of whole numbers. */
export function bitwise(operation: 'bitAnd' | 'bitOr', a: Quantity, b: Quantity): Quantity {
  if (a.condition || b.condition) return logical(operation === 'bitAnd' ? 'both' : 'either', a, b);
  const pair = widePair(a, b);
  const wide = pair && wideBits(operation, ...pair);
  return wide ? { term: narrowed(wide), dtype: 'float64', wide } : plain(operation, a, b);
}

/** `~a`, which NumPy's users write for `!a`. */
export function inverted(a: Quantity): Quantity {
  if (a.condition) return not(a);
  throw new NetcdfError('SYNTAX', '~ is for conditions; write !x for "x is 0", or -x-1 to invert its bits');
}

/** `a >> bits`. The bits that are shifted out are cleared first, so that none of them rounds the rest. */
export function shiftedRight(a: Quantity, bits: Quantity): Quantity {
  const unit = power(numberQuantity(2), bits);
  if (!a.wide) return plain('floor', quotient(a, unit));
  const mask = { term: apply('negate', unit.term) };
  return plain('divide', bitwise('bitAnd', a, mask), unit);
}

/** `test ? a : b`. It is missing where the test is, or the value that is chosen. */
export function chosen(test: Quantity, a: Quantity, b: Quantity): Quantity {
  return {
    term: apply('choose', test.term, a.term, b.term),
    dtype: widest([a, b]),
    measure: sharedMeasure([a, b]),
    condition: a.condition && b.condition && 'plain',
  };
}
