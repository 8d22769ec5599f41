import { ComputedArray, computedOnce } from '../../array/computed/computed-array.js';
import { inBlocks, inCompactParts } from '../../array/computed/fill.js';
import { KeptBox, wholeBox } from '../../array/computed/kept-box.js';
import type { TypedStorage } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import type { Box, Tile } from '../../array/indexing/boxes.js';
import { type Selection, selectionBounds } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import type { Statistic } from '../../labelled/labelled-array.js';
import type { Steps } from '../../steps.js';
import { giveScratch } from '../expr/boxes.js';
import type { Role } from './groups.js';
import { type Input, resultAxesOf } from './input.js';
import { percentOf } from './options.js';
import { inParts, resultTilesOf, tilesWithin } from './parts.js';
import { percentilesIn } from './percentiles.js';
import { type ResultType, type Totalled, totalsIn } from './totals.js';

/** A result of up to this many cells is worked out whole and kept; a larger one, part by part as it is read. */
const KEPT_CELLS = 2 ** 22;
/** Such parts have this many cells, unless more come from the same chunks. */
const PART_CELLS = 2 ** 20;
/** No part has more, since each step of a chain may hold one, with its totals and its copies. */
const MAX_PART_CELLS = 2 ** 21;

/** What a reduction may have beside its roles. */
export interface Extras extends Partial<Pick<Input, 'weights' | 'regions'>> {
  /** Other limits than the usual: the cells that are worked out at a time, and the bytes that a percentile holds. */
  readonly limits?: { readonly cells?: number; readonly bytes?: number };
}

/** The result of a reduction, worked out when it is first read. */
export function reducedArray(
  source: MultiArray,
  statistic: Statistic,
  roles: readonly Role[],
  { weights = [], regions, limits = {} }: Extras = {},
): MultiArray {
  const type = source.dtype === 'float32' ? 'float32' : 'float64';
  const input: Input = { source, type, roles, axes: resultAxesOf(source.shape, roles, regions), weights, regions };
  const shape = input.axes.map(({ length }) => length);
  const dtype = dtypeOf(source, statistic, roles);
  const { cells: limit = KEPT_CELLS } = limits;
  const percent = percentOf(statistic);
  const whole = sizeOf(shape) <= limit ? undefined : resultTilesOf(input);
  const tiles = whole && tilesWithin(whole, Math.min(limit, MAX_PART_CELLS));
  const tileCells = sizeOf(tiles?.map(({ length }) => length) ?? []);
  const part = sizeOf(shape) <= limit ? limit : Math.min(limit, Math.max(PART_CELLS, tileCells));
  const compute = (box: Box): Steps<TypedStorage> =>
    percent === undefined
      ? inParts(box, { dtype, limit: part, tiles }, (each) => totalsIn(input, each, statistic as Totalled, dtype))
      : percentilesIn(input, box, percent, limits.bytes);
  if (sizeOf(shape) <= limit) return computedOnce(dtype, shape, () => compute(wholeBox(shape)), source);

  // The rest of a tile comes from chunks that are decoded anyway, and is likely to be read next.
  const boxFor = (selection: Selection) => {
    const box = boxAround(selection);
    const wide = tiles ? widened(box, shape, tiles) : box;
    return sizeOf(wide.shape) <= limit ? wide : box;
  };
  const kept = new KeptBox(dtype, boxFor, compute, giveScratch);
  const compact = inCompactParts(kept.fill, (selection) => sizeOf(boxAround(selection).shape));
  return new ComputedArray({
    dtype,
    shape,
    source,
    // Parts of a read that are cut without regard to chunks could each decode the same ones.
    fill: tiles ? compact : inBlocks(compact, part),
    find: (index) => kept.find(index),
    tiles: tiles && (() => tiles),
  });
}

function dtypeOf(source: MultiArray, statistic: Statistic, roles: readonly Role[]): ResultType {
  const mostCounted = sizeOf(source.shape.filter((_, dim) => roles[dim] !== 'kept'));
  if (statistic === 'count') return mostCounted < 2 ** 31 ? 'int32' : 'float64';
  const picksValue = statistic === 'min' || statistic === 'max';
  return picksValue && source.dtype === 'float32' ? 'float32' : 'float64';
}

function widened(box: Box, whole: readonly number[], tiles: readonly Tile[]): Box {
  const edge = (dim: number, index: number, round: (x: number) => number) => {
    const { length, lead } = tiles[dim];
    return Math.min(whole[dim], Math.max(0, round((index + lead) / length) * length - lead));
  };
  const origin = box.origin.map((start, dim) => edge(dim, start, Math.floor));
  return {
    origin,
    shape: box.shape.map((length, dim) => edge(dim, box.origin[dim] + length, Math.ceil) - origin[dim]),
  };
}

function boxAround(selection: Selection): Box {
  const { low, high } = selectionBounds(selection);
  return { origin: low, shape: high.map((last, dim) => last - low[dim] + 1) };
}
