// Takes values of a known form from parsed JSON, which may be anything.
import { describeValue, NetcdfError } from '../../errors.js';

/** The error for a part of a reference set that has the wrong form. */
export function malformed(what: string, wanted: string, found: unknown): NetcdfError {
  return new NetcdfError('CORRUPT', `${what} must be ${wanted}, but is ${describeValue(found)}`);
}

/** An object that is no list. */
export function asObject(value: unknown, what: string): Readonly<Record<string, unknown>> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw malformed(what, 'an object', value);
}

/** A list of anything. */
export function asList(value: unknown, what: string): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw malformed(what, 'a list', value);
}

/** A string. */
export function asText(value: unknown, what: string): string {
  if (typeof value === 'string') return value;
  throw malformed(what, 'a string', value);
}

/** A finite number. */
export function asNumber(value: unknown, what: string): number {
  if (Number.isFinite(value)) return value as number;
  throw malformed(what, 'a number', value);
}

/** A whole number that is exact, and not below `least`. */
export function asCount(value: unknown, what: string, least = 0): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  throw malformed(what, least > Number.NEGATIVE_INFINITY ? `a whole number of ${least} or more` : 'whole', value);
}

/** The item of a list that a number stands for. */
export function itemOf<T>(items: readonly T[], value: unknown, what: string): T {
  if (asCount(value, what) < items.length) return items[value as number];
  throw malformed(what, `below ${items.length}`, value);
}
