import { invalidArgument } from '../../errors.js';
import { flattenLink } from './flatten.js';
import { ConcreteIndexMap, type IndexMap } from './index-map.js';
import { clipLink, decimateLink, flipLink, sliceLink, transposeLink } from './links.js';

// Every map takes an optional `prev` first. It reshapes the array, and the new map's `dim` counts in that result.

/** Separates the optional `prev` from the arguments after it. */
function split(args: readonly unknown[]): [IndexMap | undefined, ...unknown[]] {
  return (typeof args[0] === 'number' ? [undefined, ...args] : args) as [IndexMap | undefined, ...unknown[]];
}

function integer(name: string, value: unknown, least = Number.MIN_SAFE_INTEGER): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number;
  throw invalidArgument(name, least < 0 ? 'a whole number' : `a whole number of ${least} or more`, value);
}

const dimension = (value: unknown) => integer('dim', value, 0);

/** Keeps `extent` indexes of a dimension, from `low` on. */
export class ClipMap extends ConcreteIndexMap {
  constructor(dim: number, low: number, extent: number);
  constructor(prev: IndexMap, dim: number, low: number, extent: number);
  constructor(...args: unknown[]) {
    const [prev, dim, low, extent] = split(args);
    super(prev, clipLink(dimension(dim), integer('low', low), integer('extent', extent)));
  }
}

/** Fixes a dimension at one index and drops it. */
export class SliceMap extends ConcreteIndexMap {
  constructor(dim: number, index: number);
  constructor(prev: IndexMap, dim: number, index: number);
  constructor(...args: unknown[]) {
    const [prev, dim, index] = split(args);
    super(prev, sliceLink(dimension(dim), integer('index', index)));
  }
}

/** Keeps the indexes where a pattern, repeated along the dimension, is true; a number n keeps every n-th. */
export class DecimateMap extends ConcreteIndexMap {
  constructor(dim: number, pattern: readonly boolean[] | number);
  constructor(prev: IndexMap, dim: number, pattern: readonly boolean[] | number);
  constructor(...args: unknown[]) {
    const [prev, dim, pattern] = split(args);
    super(prev, decimateLink(dimension(dim), ...periodOf(pattern)));
  }
}

function periodOf(pattern: unknown): [period: number, kept: number[]] {
  if (typeof pattern === 'number') return [integer('pattern', pattern, 1), [0]];
  if (!Array.isArray(pattern) || pattern.length === 0 || pattern.some((keep) => typeof keep !== 'boolean')) {
    throw invalidArgument('pattern', 'one or more booleans', pattern);
  }
  return [pattern.length, pattern.flatMap((keep, index) => (keep ? [index] : []))];
}

/** Reverses a dimension. */
export class FlipMap extends ConcreteIndexMap {
  constructor(dim: number);
  constructor(prev: IndexMap, dim: number);
  constructor(...args: unknown[]) {
    const [prev, dim] = split(args);
    super(prev, flipLink(dimension(dim)));
  }
}

/** Swaps two dimensions. */
export class TransposeMap extends ConcreteIndexMap {
  constructor(a: number, b: number);
  constructor(prev: IndexMap, a: number, b: number);
  constructor(...args: unknown[]) {
    const [prev, a, b] = split(args);
    super(prev, transposeLink(dimension(a), dimension(b)));
  }
}

/** Merges a dimension and the next into one. */
export class FlattenMap extends ConcreteIndexMap {
  constructor(dim: number);
  constructor(prev: IndexMap, dim: number);
  constructor(...args: unknown[]) {
    const [prev, dim] = split(args);
    super(prev, flattenLink(dimension(dim)));
  }
}
