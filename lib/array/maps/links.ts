import { describeValue, NetcdfError } from '../../errors.js';
import { splitSelection } from '../indexing/boxes.js';
import type { Section } from '../indexing/section.js';
import { dimsOf, type Selection } from '../indexing/selection.js';
import { bindChain, type Link, type Mapping, relocate, renumber, rescale } from './mapping.js';

/** The longest table of offsets that a map builds at once. */
export const MAX_TABLE_LENGTH = 2 ** 20;

/** The length of a dimension that a map names, which must exist. */
export function lengthOf(lengths: readonly number[], dim: number, map: string): number {
  if (dim < lengths.length) return lengths[dim];
  throw new NetcdfError(
    'INVALID_ARGUMENT',
    `${map} needs dimension ${dim}, but the shape is ${describeValue(lengths)}`,
  );
}

/** Cuts a selection up if a table for its walk along `dim` would be too long. */
export function inTableBatches(selection: Selection, dim: number): Iterable<Selection> {
  const tooLong = selection.axes.some((axis) => axis.length > MAX_TABLE_LENGTH && dimsOf(axis).includes(dim));
  return tooLong ? splitSelection(selection, MAX_TABLE_LENGTH) : [selection];
}

function strided(lengths: readonly number[], dim: number, start: number, length: number, step: number): Mapping {
  return {
    shape: lengths.with(dim, length),
    index: (index) => index.with(dim, start + index[dim] * step),
    pull: (selection) => rescale(selection, dim, start, step),
  };
}

function lookedUp(lengths: readonly number[], dim: number, length: number, lookup: (index: number) => number): Mapping {
  return {
    shape: lengths.with(dim, length),
    index: (index) => index.with(dim, lookup(index[dim])),
    *pull(selection) {
      for (const batch of inTableBatches(selection, dim)) yield* relocate(batch, dim, lookup);
    },
  };
}

function outside(what: string, dim: number, lengths: readonly number[]): NetcdfError {
  return new NetcdfError('INVALID_RANGE', `${what} is outside dimension ${dim} of shape ${describeValue(lengths)}`);
}

/** Keeps `extent` indexes of a dimension, from `low` on. */
export function clipLink(dim: number, low: number, extent: number): Link {
  return (lengths) => {
    if (low < 0 || extent < 0 || low + extent > lengthOf(lengths, dim, 'a clip')) {
      throw outside(`a clip of ${extent} from ${low}`, dim, lengths);
    }
    return strided(lengths, dim, low, extent, 1);
  };
}

/** Keeps a section that is known to fit. */
export function sectionLink({ origin, shape, stride }: Section): Link {
  const links = shape.map(
    (length, dim): Link =>
      (lengths) =>
        strided(lengths, dim, origin[dim], length, stride[dim]),
  );
  return (lengths) => bindChain(links, lengths);
}

/** Reverses a dimension. */
export function flipLink(dim: number): Link {
  return (lengths) => strided(lengths, dim, lengthOf(lengths, dim, 'a flip') - 1, lengths[dim], -1);
}

/** Keeps the indexes whose remainder by `period` is one of `kept`, which rises. */
export function decimateLink(dim: number, period: number, kept: readonly number[]): Link {
  const step = period / kept.length;
  const isEven = kept.every((index, n) => index === kept[0] + n * step);
  return (lengths) => {
    const full = lengthOf(lengths, dim, 'a decimation');
    const length = Math.floor(full / period) * kept.length + kept.filter((index) => index < full % period).length;
    if (isEven) return strided(lengths, dim, kept[0] ?? 0, length, length > 0 ? step : 1);
    return lookedUp(lengths, dim, length, (n) => Math.floor(n / kept.length) * period + kept[n % kept.length]);
  };
}

/** Keeps the listed indexes of a dimension, in the order given. */
export function pickLink(dim: number, indexes: ArrayLike<number>): Link {
  return (lengths) => {
    const full = lengthOf(lengths, dim, 'a pick');
    for (let n = 0; n < indexes.length; n++) {
      if (!(indexes[n] >= 0 && indexes[n] < full)) throw outside(`index ${indexes[n]}`, dim, lengths);
    }
    return lookedUp(lengths, dim, indexes.length, (n) => indexes[n]);
  };
}

/** Fixes a dimension at one index and drops it. */
export function sliceLink(dim: number, at: number): Link {
  return (lengths) => {
    if (at < 0 || at >= lengthOf(lengths, dim, 'a slice')) throw outside(`a slice at ${at}`, dim, lengths);
    const index = (view: readonly number[]) => view.toSpliced(dim, 0, at);
    return {
      shape: lengths.toSpliced(dim, 1),
      index,
      pull: ({ origin, axes }) => [{ origin: index(origin), axes: renumber(axes, (d) => (d < dim ? d : d + 1)) }],
    };
  };
}

/** Swaps two dimensions. */
export function transposeLink(a: number, b: number): Link {
  const other = (dim: number) => (dim === a ? b : dim === b ? a : dim);
  const swap = (list: readonly number[]) => list.map((_, dim) => list[other(dim)]);
  return (lengths) => {
    lengthOf(lengths, Math.max(a, b), 'a transpose');
    return {
      shape: swap(lengths),
      index: swap,
      pull: ({ origin, axes }) => [{ origin: swap(origin), axes: renumber(axes, other) }],
    };
  };
}
