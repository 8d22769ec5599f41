import { addon, awaitTask, type NativeBlock, type NativeFormula } from '../../addon.js';
import { elementSize, type TypedStorage } from '../../array/dtype.js';
import { type Box, rowMajorBoxes } from '../../array/indexing/boxes.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { pause, type Steps, step } from '../../steps.js';
import { takeForResults, withScratch } from '../expr/boxes.js';
import type { Input } from './input.js';
import { checkOpen, nativeFormulaOf, partOfFormula } from './native-formula.js';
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
export function totalsIn(input: Input, box: Box, statistic: Totalled, dtype: ResultType): Steps<TypedStorage> {
  const cells = sizeOf(box.shape);
  // Totals that were new for each part of a large result would pile up until they were collected.
  return withScratch(function* (take) {
    const totals = take('float64', cells * (TOTALS[statistic] === 'moments' ? 3 : 2)) as Float64Array;
    yield* addUp(input, box, statistic, totals);
    return yield* finish(totals, cells, statistic, dtype);
  });
}

function* addUp(input: Input, box: Box, statistic: Totalled, totals: Float64Array): Steps {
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
  const placed = input.regions ? undefined : yield* nativeFormulaOf(scan.values);
  yield* placed ? addFromFile(input, scan, placed, add) : scan.forEachBlock(add);
}

function* addFromFile(input: Input, scan: Scan, values: NativeFormula, add: (block: NativeBlock) => Steps): Steps {
  const { shape } = values;
  const block = BLOCK_BYTES / elementSize(input.type);
  const row = input.weights.every(({ isKept }) => isKept) ? uncutRowOf(shape, scan, block) : 0;
  const limit = Math.max(block, ROWS_PER_JOB * row);
  try {
    for (const box of rowMajorBoxes(shape, limit)) yield* scan.handOver(box, partOfFormula(values, box), add);
  } catch (error) {
    checkOpen(scan.values);
    throw error;
  }
}

/**
 * The length of the rows that the addon walks, if the order of the additions is the same in blocks of any size; or 0.
 * It is where each value of a row has a cell of its own, and where no block would cut the values of one cell apart.
 */
function uncutRowOf(shape: readonly number[], { moves }: Scan, block: number): number {
  const last = shape.findLastIndex((length) => length > 1);
  if (moves[last]?.stride > 0) return moves[last].groups ? 0 : shape[last];
  const outer = moves.findLastIndex(({ stride }, dim) => stride > 0 && shape[dim] > 1);
  const row = sizeOf(shape.slice(outer + 1));
  return row <= block ? row : 0;
}

function* finish(totals: Float64Array, cells: number, statistic: Totalled, dtype: ResultType): Steps<TypedStorage> {
  const results = takeForResults(dtype, cells) as Float64Array;
  for (let start = 0; start < cells; start += CELLS_PER_TURN) {
    const end = Math.min(cells, start + CELLS_PER_TURN);
    const first = addon().finishTotals(statistic, totals, start, end);
    results.set(totals.subarray(first, first + end - start), start);
    yield* pause();
  }
  return results;
}
