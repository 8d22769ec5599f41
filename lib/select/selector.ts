import { describeValue, invalidArgument, NetcdfError } from '../errors.js';
import { parseNumber } from '../model/attribute.js';
import type { DateLike } from '../time/index.js';

/** A value of a coordinate: a number, a date such as `'2020-01'`, or a label. */
export type CoordinateValue = number | bigint | DateLike;

/** The nearest to a value; all from `low` to `high`, where an end that is `undefined` is open; or the nearest to each. */
export type ValueSelector =
  | CoordinateValue
  | readonly [low: CoordinateValue | undefined, high: CoordinateValue | undefined]
  | { readonly each: readonly CoordinateValue[] };

/**
 * What to select, by the names of coordinates, dimensions or axes. Where none has the name, `year`, `season`, `month`,
 * `day` and `hour` are parts of the date, which also take text such as `'12,1,2'`, `'11..2'` or `'DJF'`.
 */
export type Selectors = Readonly<Record<string, ValueSelector | undefined>>;

/** A selector in one of two plain forms. */
export type Wanted =
  { readonly low?: CoordinateValue; readonly high?: CoordinateValue } | { readonly each: readonly CoordinateValue[] };

/** The ends of a range; one that is left out is open. */
export type WantedRange = Exclude<Wanted, { each: unknown }>;

/** Checks a caller's selector. JSON has no `undefined`, so `null` is an open end too. */
export function wantedBy(name: string, selector: ValueSelector): Wanted {
  const isValue = (value: unknown) =>
    ['number', 'bigint', 'string'].includes(typeof value) || value instanceof Date || 'year' in Object(value);
  if (isValue(selector)) return { each: [selector as CoordinateValue] };
  if (Array.isArray(selector) && selector.length === 2 && selector.every((end) => isValue(end ?? 0))) {
    return { low: selector[0] ?? undefined, high: selector[1] ?? undefined };
  }
  const { each } = Object(selector) as { each?: unknown };
  if (Array.isArray(each) && each.length > 0 && each.every(isValue)) return { each };
  throw invalidArgument(`the selector of "${name}"`, 'a value, [low, high] or { each: [values] }', selector);
}

const DATE_PARTS = ['year', 'season', 'month', 'day', 'hour'] as const;

/** A part of the date that steps can be selected by. */
export type DatePart = (typeof DATE_PARTS)[number];

/** Whether a key is a part of the date, should no dimension or coordinate have its name. */
export function isDatePart(key: string): key is DatePart {
  return DATE_PARTS.includes(key as DatePart);
}

/** A selector of a part of the date, as the command line spells it. */
export function datePartText(part: DatePart, selector: ValueSelector): string {
  const isList = Array.isArray(selector) && selector.length !== 2;
  const wanted = wantedBy(part, isList ? { each: selector } : selector);
  return 'each' in wanted ? wanted.each.map(textOf).join(',') : `${textOf(wanted.low)}..${textOf(wanted.high)}`;
}

/** The values that a selector names. */
export function valuesIn(wanted: Wanted): readonly CoordinateValue[] {
  return 'each' in wanted ? wanted.each : [wanted.low, wanted.high].filter((end) => end !== undefined);
}

/** A value as a number, if it is one or spells one. */
export function asNumber(value: CoordinateValue): number | undefined {
  const number =
    typeof value === 'string'
      ? parseNumber(value.replace('−', '-'))
      : typeof value === 'object'
        ? undefined
        : Number(value);
  return Number.isNaN(number) ? undefined : number;
}

/** A value that has to be a number. */
export function numberFor(name: string, value: CoordinateValue): number {
  const number = asNumber(value);
  if (number !== undefined) return number;
  throw new NetcdfError('INVALID_ARGUMENT', `${name} holds numbers, so ${textOf(value)} cannot be looked up in it`);
}

/** A value, for a message. */
export function textOf(value: CoordinateValue | undefined): string {
  if (value instanceof Date) return value.toJSON();
  return typeof value === 'object' ? describeValue(value) : `${value ?? ''}`;
}

/** The error for a selection that finds nothing. */
export function nothingSelected(name: string, wanted: Wanted, extent: string): NetcdfError {
  const asked =
    'each' in wanted
      ? `at or near ${wanted.each.map(textOf).join(', ')}`
      : `in ${textOf(wanted.low)}..${textOf(wanted.high)}`;
  return new NetcdfError('INVALID_RANGE', `there is no ${name} ${asked}: ${extent}`);
}

/** The error for a coordinate that no one dimension can be cut by. */
export function variesTooMuch(name: string, dimensions: readonly string[]): NetcdfError {
  const advice = 'first select one index of all but one of them';
  return new NetcdfError('UNSUPPORTED', `${name} varies along ${dimensions.join(' and ')}; ${advice}`);
}

/** What an axis has instead of a value that it lacks: the hole between two neighbours, or else its whole range. */
export function holeOrExtent(neighbours: readonly string[], extent: string): string {
  return neighbours.length === 2 ? `it has nothing between ${neighbours.join(' and ')}, and ${extent}` : `it ${extent}`;
}
