// Python's arithmetic and formatting, as far as the templates of reference sets use them.
import { NetcdfError } from '../../errors.js';

/** A whole number is a bigint, since Python divides and prints it otherwise than a float. */
export type TemplateValue = bigint | number | string;

const MAX_TEXT_LENGTH = 8192;
const MAX_INTEGER = 2n ** 128n;

/** The error for a template that cannot be worked out. */
export function refusal(reason: string): NetcdfError {
  return new NetcdfError('SYNTAX', reason);
}

/** A value as Python prints it. */
export function textOf(value: TemplateValue): string {
  return typeof value === 'number' && Number.isInteger(value) ? value.toFixed(1) : `${value}`;
}

/** Throws for a text or a number that has grown past any use. */
export function bounded<T extends TemplateValue>(value: T): T {
  if (typeof value === 'string' && value.length > MAX_TEXT_LENGTH)
    throw new NetcdfError('TOO_LARGE', `it gives a text of more than ${MAX_TEXT_LENGTH} characters`);
  const isHuge = typeof value === 'bigint' && (value > MAX_INTEGER || value < -MAX_INTEGER);
  if (isHuge || (typeof value === 'number' && !Number.isFinite(value))) throw refusal('it gives too large a number');
  return value;
}

/** Python's `int`. */
export function integerOf(value: TemplateValue): bigint {
  if (typeof value !== 'string') return typeof value === 'number' ? BigInt(Math.trunc(value)) : value;
  const digits = /^\s*(-?\d{1,38})(\.0)?\s*$/.exec(value)?.[1];
  if (digits === undefined) throw refusal(`${JSON.stringify(value)} is not a whole number`);
  return BigInt(digits);
}

/** The result of a binary operator. */
export function operate(operator: string, a: TemplateValue, b: TemplateValue): TemplateValue {
  if (operator === '~') return bounded(textOf(a) + textOf(b));
  if (typeof a === 'string' && operator === '%') return formatByPercent(a, [b]);
  if (typeof a === 'string' && typeof b === 'string' && operator === '+') return bounded(a + b);
  if (typeof a === 'string' || typeof b === 'string') throw refusal(`"${operator}" needs two numbers`);
  if (Number(b) === 0 && ['/', '//', '%'].includes(operator)) throw refusal('it divides by zero');
  const isWhole = typeof a === 'bigint' && typeof b === 'bigint' && operator !== '/' && (operator !== '**' || b >= 0n);
  return bounded(isWhole ? ON_INTEGERS[operator](a, b) : ON_FLOATS[operator](Number(a), Number(b)));
}

const remainder = (a: bigint, b: bigint) => ((a % b) + b) % b;

const ON_INTEGERS: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '//': (a, b) => (a - remainder(a, b)) / b,
  '%': remainder,
  '**': (a, b) => (b > 128n ? MAX_INTEGER + 1n : a ** b),
};

const ON_FLOATS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.floor(a / b),
  '%': (a, b) => a - b * Math.floor(a / b),
  '**': (a, b) => a ** b,
};

/** `'%03d' % value`. */
export function formatByPercent(format: string, values: readonly TemplateValue[]): string {
  return fillIn(format, /%%|%(?:(0\d{1,2})?[dis])?/g, values);
}

/** `'{:03d}'.format(value)`. */
export function formatByBraces(format: string, values: readonly TemplateValue[]): string {
  return fillIn(format, /\{(?:(?::(0\d{1,2})?d?)?\})?/g, values);
}

/** A field of one character is the start of a format that is not known. */
function fillIn(format: string, fields: RegExp, values: readonly TemplateValue[]): string {
  let next = 0;
  const text = format.replace(fields, (field, width: string | undefined) => {
    if (field === '%%') return '%';
    const value = values[next++];
    if (field.length === 1 || value === undefined || (width && field.endsWith('s')))
      throw refusal(`the format ${JSON.stringify(format)} is not supported for these values`);
    return width || /[di]/.test(field) ? padded(integerOf(value), Number(width ?? 0)) : textOf(value);
  });
  return bounded(text);
}

function padded(value: bigint, width: number): string {
  return value < 0n ? `-${`${-value}`.padStart(width - 1, '0')}` : `${value}`.padStart(width, '0');
}
