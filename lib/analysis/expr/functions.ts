import { RADIANS } from '../../geo/longitude.js';
import { isNearlyOne, sizeAs } from '../../units/unit.js';
import { DATE_PARTS, datePart } from './dates.js';
import { apply, type Operation } from './formula.js';
import { measureIn, PLAIN, settled } from './measure.js';
import * as operators from './operators.js';
import { conditionQuantity, numberQuantity, type Quantity } from './quantity.js';
import { CHAIN } from './syntax.js';

/** A function or an operator of expressions. */
export interface Callable {
  readonly least: number;
  readonly most: number;
  readonly call: (...operands: Quantity[]) => Quantity;
  /** What its operands' units should be, for a warning where they are not. */
  readonly takes?: 'radians' | 'same units';
}

/** Names that stand for numbers unless a variable has them. */
export const CONSTANTS: ReadonlyMap<string, number> = new Map(
  (
    [
      ['pi PI Pi M_PI π', Math.PI],
      ['e E M_E', Math.E],
      ['nan NaN NAN missing', Number.NaN],
      ['inf Inf Infinity', Number.POSITIVE_INFINITY],
      ['true True', 1],
      ['false False', 0],
    ] as const
  ).flatMap(([names, value]) => names.split(' ').map((name) => [name, value] as const)),
);

const fixed = (call: Callable['call'], takes?: Callable['takes']): Callable => ({
  least: call.length,
  most: call.length,
  call,
  takes,
});
const ofTwo = (call: (a: Quantity, b: Quantity) => Quantity) => fixed(call, 'same units');
const ofSeveral = (operation: Operation): Callable => ({
  least: 2,
  most: Number.POSITIVE_INFINITY,
  call: (...operands) => operands.reduce((a, b) => operators.inSameUnits(operation, a, b)),
  takes: 'same units',
});
const each = (names: readonly Operation[], make: (operation: Operation) => Callable) =>
  Object.fromEntries(names.map((name) => [name, make(name)]));

function angle(operation: Operation, ...operands: Quantity[]): Quantity {
  return { ...operators.plain(operation, ...operands), measure: measureIn('rad') };
}

/** Whether a value is known to be an angle in units of this many radians. */
export function isAngleIn(size: number, { measure }: Quantity): boolean {
  return isNearlyOne((sizeAs('an angle', settled(measure)?.units) ?? 0) / size);
}

function converted(a: Quantity, from: number, to: number, units: string): Quantity {
  const result = operators.plain('multiply', a, numberQuantity(from / to));
  return { ...result, measure: isAngleIn(from, a) ? measureIn(units) : undefined };
}

function rounded(a: Quantity, decimals?: Quantity): Quantity {
  if (!decimals) return operators.inSameUnits('round', a);
  const unit = operators.power(numberQuantity(10), decimals);
  return {
    ...operators.plain('divide', operators.plain('round', operators.product(a, unit)), unit),
    measure: settled(a.measure),
  };
}

const isMissing = (a: Quantity) => conditionQuantity(apply('isMissing', a.term), 'sure');

/** The operators, by their signs. */
export const OPERATORS: Readonly<Record<string, Callable>> = {
  'prefix -': fixed(operators.negated),
  'prefix +': fixed((a) => a),
  'prefix !': fixed(operators.not),
  'prefix not': fixed(operators.not),
  'prefix ~': fixed(operators.inverted),
  '+': ofTwo((a, b) => operators.sum('add', a, b)),
  '-': ofTwo((a, b) => operators.sum('subtract', a, b)),
  '*': fixed(operators.product),
  '/': fixed(operators.quotient),
  '//': fixed(operators.floorQuotient),
  '%': fixed(operators.modulo),
  '^': fixed(operators.power),
  '<': ofTwo((a, b) => operators.compared('less', a, b)),
  '<=': ofTwo((a, b) => operators.compared('lessOrEqual', a, b)),
  '>': ofTwo((a, b) => operators.compared('less', b, a)),
  '>=': ofTwo((a, b) => operators.compared('lessOrEqual', b, a)),
  '==': ofTwo((a, b) => operators.compared('equal', a, b)),
  '!=': ofTwo((a, b) => operators.compared('notEqual', a, b)),
  [CHAIN]: fixed((a, b) => operators.logical('both', a, b)),
  '&&': fixed((a, b) => operators.logical('both', a, b)),
  '||': fixed((a, b) => operators.logical('either', a, b)),
  '&': fixed((a, b) => operators.bitwise('bitAnd', a, b)),
  '|': fixed((a, b) => operators.bitwise('bitOr', a, b)),
  '<<': fixed((a, b) => operators.plain('multiply', a, operators.power(numberQuantity(2), b))),
  '>>': fixed(operators.shiftedRight),
  '??': ofSeveral('ifMissing'),
};

const OWN: Readonly<Record<string, Callable>> = {
  ...each(['cbrt', 'exp', 'exp2', 'expm1', 'log', 'log2', 'log10', 'log1p'], (name) =>
    fixed((a) => operators.plain(name, a)),
  ),
  ...each(['sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh', 'erf', 'erfc'], (name) =>
    fixed((a) => operators.plain(name, a)),
  ),
  ...each(['abs', 'floor', 'ceil', 'trunc', 'rint'], (name) => fixed((a) => operators.inSameUnits(name, a))),
  ...each(['sin', 'cos', 'tan'], (name) => fixed((a) => ({ ...operators.plain(name, a), measure: PLAIN }), 'radians')),
  ...each(['asin', 'acos', 'atan'], (name) => fixed((a) => angle(name, a))),
  ...each(['min', 'max', 'hypot'], ofSeveral),
  sign: fixed((a) => ({ ...operators.plain('sign', a), measure: PLAIN })),
  round: { least: 1, most: 2, call: rounded },
  sqrt: fixed((a) => operators.power(a, numberQuantity(0.5))),
  sqr: fixed((a) => operators.power(a, numberQuantity(2))),
  pow: OPERATORS['^'],
  mod: OPERATORS['%'],
  fmod: fixed((a, b) => operators.inSameUnits('fmod', a, b)),
  atan2: ofTwo((a, b) => angle('atan2', a, b)),
  rad: fixed((a) => converted(a, RADIANS, 1, 'rad')),
  deg: fixed((a) => converted(a, 1, RADIANS, 'degree')),
  clip: fixed((a, low, high) => operators.inSameUnits('min', operators.inSameUnits('max', a, low), high), 'same units'),
  where: { least: 2, most: 3, call: (test, a, b = numberQuantity(Number.NaN)) => operators.chosen(test, a, b) },
  isin: {
    least: 2,
    most: Number.POSITIVE_INFINITY,
    call: (a, ...list) =>
      list.map((item) => operators.compared('equal', a, item)).reduce((x, y) => operators.logical('either', x, y)),
  },
  missval: fixed((_variable) => numberQuantity(Number.NaN)),
  ismissing: fixed(isMissing),
  isfinite: fixed((a) => conditionQuantity(apply('isFinite', a.term), 'sure')),
  ifmissing: OPERATORS['??'],
  ...Object.fromEntries(DATE_PARTS.map((part) => [part, fixed((a) => datePart(part, a))])),
};

/** What NumPy, CDO and NCO call the same functions. */
const SYNONYMS: Readonly<Record<string, string>> = {
  abs: 'fabs absolute',
  log: 'ln',
  pow: 'power',
  sqr: 'square',
  trunc: 'int',
  round: 'nint',
  min: 'minimum',
  max: 'maximum',
  clip: 'clamp',
  rad: 'radians deg2rad',
  deg: 'degrees rad2deg',
  where: 'if ifelse',
  ismissing: 'isnan isnull ismissval',
  ifmissing: 'fillna coalesce',
  dayofyear: 'doy',
  ...Object.fromEntries(['sin', 'cos', 'tan', 'tan2', 'sinh', 'cosh', 'tanh'].map((end) => [`a${end}`, `arc${end}`])),
};

/** The functions, by their names in lower case. */
export const FUNCTIONS: ReadonlyMap<string, Callable> = new Map([
  ...Object.entries(OWN),
  ...Object.entries(SYNONYMS).flatMap(([own, names]) => names.split(' ').map((name) => [name, OWN[own]] as const)),
]);
