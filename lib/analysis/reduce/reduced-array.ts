import { ComputedArray, computedOnce } from '../../array/computed/computed-array.js';
import { inBlocks, inCompactParts } from '../../array/computed/fill.js';
import { KeptBox, wholeBox } from '../../array/computed/kept-box.js';
import type { MultiArray } from '../../array/index.js';
import type { Box } from '../../array/indexing/boxes.js';
import { rises } from '../../array/indexing/number-lists.js';
import { type Selection, selectionBounds, wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import type { Statistic } from '../../labelled/labelled-array.js';
import { groupCountOf, type Role } from './groups.js';
import { Pass } from './pass.js';

/** A result of up to this many cells is worked out in one pass and kept; a larger one, part by part as it is read. */
const KEPT_CELLS = 2 ** 22;

/** The result of a reduction, worked out when it is first read. */
export function reducedArray(source: MultiArray, statistic: Statistic, roles: readonly Role[]): MultiArray {
  const shape = roles.flatMap((role, dim) =>
    role === 'reduced' ? [] : role === 'kept' ? source.shape[dim] : groupCountOf(role),
  );
  const dtype = dtypeOf(source, statistic, roles);
  const compute = (box: Box) => new Pass(source, statistic, roles, box).run(dtype);
  if (sizeOf(shape) <= KEPT_CELLS) return computedOnce(dtype, shape, () => compute(wholeBox(shape)), source);

  // Groups that are mixed along the source can only be worked out all together.
  const areMixed = roles.filter((role) => role !== 'reduced').map((role) => role !== 'kept' && !rises(role));
  const kept = new KeptBox(dtype, (selection) => widened(boxAround(selection), shape, areMixed), compute);
  const compact = inCompactParts(kept.fill, (selection) => sizeOf(boxAround(selection).shape));
  // Passes over parts of a read hold fewer totals, but could each decode the same chunks.
  const hasOnePass = areMixed.includes(true) || source.tilesOf(wholeSelection(source.shape));
  const fill = hasOnePass ? compact : inBlocks(compact, KEPT_CELLS);
  return new ComputedArray({ dtype, shape, source, fill, find: (index) => kept.find(index) });
}

function dtypeOf(source: MultiArray, statistic: Statistic, roles: readonly Role[]): 'int32' | 'float32' | 'float64' {
  const mostCounted = sizeOf(source.shape.filter((_, dim) => roles[dim] !== 'kept'));
  if (statistic === 'count') return mostCounted < 2 ** 31 ? 'int32' : 'float64';
  const picksValue = statistic === 'min' || statistic === 'max';
  return picksValue && source.dtype === 'float32' ? 'float32' : 'float64';
}

function widened({ origin, shape }: Box, whole: readonly number[], areWhole: readonly boolean[]): Box {
  return {
    origin: origin.map((start, dim) => (areWhole[dim] ? 0 : start)),
    shape: shape.map((length, dim) => (areWhole[dim] ? whole[dim] : length)),
  };
}

function boxAround(selection: Selection): Box {
  const { low, high } = selectionBounds(selection);
  return { origin: low, shape: high.map((last, dim) => last - low[dim] + 1) };
}
