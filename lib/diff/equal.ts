import { isTypedStorage } from '../array/storage.js';

/** Whether two numbers, of which neither is NaN, count as the same. */
export type NumberTest = (a: number | bigint, b: number | bigint) => boolean;

/** How far two numbers are apart. Large integers are subtracted before they are rounded. */
export function distance(a: number | bigint, b: number | bigint): number {
  const isWhole = (value: number | bigint) => typeof value === 'bigint' || Number.isInteger(value);
  const isExact = (typeof a === 'bigint' || typeof b === 'bigint') && isWhole(a) && isWhole(b);
  if (isExact) return Math.abs(Number(BigInt(a) - BigInt(b)));
  return a === b ? 0 : Math.abs(Number(a) - Number(b));
}

/** Whether two values of any type are the same, down to their members and items. NaN is the same as NaN. */
export function areEqual(a: unknown, b: unknown, test: NumberTest): boolean {
  if (a === b) return true;
  if (isNumber(a) && isNumber(b)) return Number.isNaN(a) || Number.isNaN(b) ? Object.is(a, b) : test(a, b);
  if (isList(a) && isList(b)) return a.length === b.length && a.every((item, n) => areEqual(item, b[n], test));
  // A format without null strings has empty ones.
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return (a ?? '') === (b ?? '');
  const [own, other] = [a, b] as Record<string, unknown>[];
  let unmatched = 0;
  for (const _ in other) unmatched++;
  for (const key in own) {
    if (!(key in other && areEqual(own[key], other[key], test))) return false;
    unmatched--;
  }
  return unmatched === 0;
}

function isNumber(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function isList(value: unknown): value is unknown[] {
  return Array.isArray(value) || isTypedStorage(value);
}
