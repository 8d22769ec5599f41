import { addon, awaitTask, type NativeBlock, type NativePlacedValues } from '../../addon.js';
import { elementSize, type TypedStorage } from '../../array/dtype.js';
import { gatherJob } from '../../array/gather.js';
import type { MultiArray } from '../../array/index.js';
import { type Box, rowMajorBoxes } from '../../array/indexing/boxes.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { allocate } from '../../array/storage.js';
import { pause, type Steps, step } from '../../steps.js';
import type { Input } from './input.js';
import { BLOCK_BYTES, Scan } from './scan.js';

/** What the addon keeps for each statistic that one pass can add up. */
const TOTALS = {
  count: 'sum',
  sum: 'sum',
  mean: 'sum',
  min: 'min',
  max: 'max',
  std: 'moments',
  var: 'moments',
} as const;

/** A statistic that follows from running totals. */
export type Totalled = keyof typeof TOTALS;

/** The types that a result can have. */
export type ResultType = 'int32' | 'float32' | 'float64';

const CELLS_PER_TURN = 2 ** 20;
/** The addon copies a job's tables, which may have an entry for each row, before the event loop can turn. */
const ROWS_PER_JOB = 2 ** 18;

/** A statistic of each cell of a box of the result, in one pass over the values that fall into it. */
export function* totalsIn(input: Input, box: Box, statistic: Totalled, dtype: ResultType): Steps<TypedStorage> {
  const cells = sizeOf(box.shape);
  const totals = allocate('float64', cells * (TOTALS[statistic] === 'moments' ? 3 : 2)) as Float64Array;
  for (let start = 0; start < totals.length; start += CELLS_PER_TURN) {
    if (start > 0) yield* pause();
    totals.fill(0, start, start + CELLS_PER_TURN);
  }
  const add = (block: NativeBlock) => {
    // With weights, a sum keeps the total of those in place of a count.
    const job = {
      ...block,
      statistic: statistic === 'count' && block.weights?.length ? 'min' : TOTALS[statistic],
      totals,
    } as const;
    return step(
      () => addon().accumulateSync(job),
      (signal) => awaitTask(addon().accumulate(job), signal),
    );
  };
  const scan = yield* Scan.of(input, box);
  const placed = input.regions ? undefined : cachedValues(scan.values);
  yield* placed ? addFromFile(input, scan, placed, add) : scan.forEachBlock(add);
  return yield* finish(totals, cells, statistic, dtype);
}

/** The place of some values in a file, if the addon can read them as it adds them. From a disk, whole blocks come faster. */
function cachedValues(array: MultiArray): NativePlacedValues | undefined {
  const found = array.size > 0 ? array.placedValues(wholeSelection(array.shape)) : undefined;
  if (!found) return undefined;
  const values = gatherJob(found.placed, new Float64Array(), found.unpacking);
  return isInFileOrder(values) && addon().areCached(values) ? values : undefined;
}

function* addFromFile(input: Input, scan: Scan, values: NativePlacedValues, add: (block: NativeBlock) => Steps): Steps {
  const { shape } = values;
  const last = shape.findLastIndex((length) => length > 1);
  const block = BLOCK_BYTES / elementSize(input.type);
  // Where each value of a row has a cell of its own, the order of the additions is the same in any blocks.
  const isKept = scan.moves[last]?.stride > 0 && !scan.moves[last].groups;
  const mayBeLarge = isKept && input.weights.every((factor) => factor.isKept);
  const limit = mayBeLarge ? Math.max(block, ROWS_PER_JOB * shape[last]) : block;
  try {
    for (const box of rowMajorBoxes(shape, limit)) yield* scan.handOver(box, partIn(box, values), add);
  } catch (error) {
    // Closing a file aborts its jobs, and asking it again gives that as the reason.
    scan.values.placedValues(wholeSelection(shape));
    throw error;
  }
}

function* finish(totals: Float64Array, cells: number, statistic: Totalled, dtype: ResultType): Steps<TypedStorage> {
  // Doubles stay where they are worked out: new memory costs more than the pass over it.
  const converted = dtype === 'float64' ? undefined : (allocate(dtype, cells) as Float32Array);
  let first = 0;
  for (let start = 0; start < cells; start += CELLS_PER_TURN) {
    const end = Math.min(cells, start + CELLS_PER_TURN);
    first = addon().finishTotals(statistic, totals, start, end) - start;
    converted?.set(totals.subarray(first + start, first + end), start);
    yield* pause();
  }
  return converted ?? totals.subarray(first, first + cells);
}

/** Whether the last axis is also the file's fastest. The small tiles of a transposed view would need many short reads. */
function isInFileOrder({ shape, from }: NativePlacedValues): boolean {
  const pitches = from.strides
    .filter((_, axis) => shape[axis] > 1)
    .map((stride) => Math.abs(typeof stride === 'number' ? stride : stride[1] - stride[0]));
  return pitches.every((pitch) => pitch >= pitches[pitches.length - 1]);
}

function partIn({ origin, shape }: Box, { from, unpack }: NativePlacedValues): NativePlacedValues {
  let { offset } = from;
  const strides = from.strides.map((stride, axis) => {
    if (typeof stride !== 'number') return stride.subarray(origin[axis], origin[axis] + shape[axis]);
    offset += origin[axis] * stride;
    return stride;
  });
  return { shape, from: { ...from, offset, strides }, unpack };
}
