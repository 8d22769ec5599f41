import { addon, awaitTask, type PercentileStep } from '../../addon.js';
import { elementSize } from '../../array/dtype.js';
import type { Box, Tile } from '../../array/indexing/boxes.js';
import { inSlices, numbersFrom } from '../../array/indexing/number-lists.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { freeBytes, holding } from '../../array/memory-budget.js';
import { type Steps, step } from '../../steps.js';
import { takeForResults } from '../expr/boxes.js';
import { RUN_FIELDS } from '../regions/coverage.js';
import type { Input, ResultAxis } from './input.js';
import { inParts, resultTilesOf } from './parts.js';
import { BLOCK_BYTES, Scan } from './scan.js';

/** The least memory that a search gets when other steps hold their shared budget. */
const LEAST_BYTES = 32 * 2 ** 20;
/** Where the parts of a source can be read apart at no cost, larger ones than this would only hold more memory. */
const QUICK_BYTES = 64 * 2 ** 20;
/** What the addon keeps for each cell beside its values, at most. */
const CELL_BYTES = 112;
/** It wants room for so many values of each cell in any case. */
const LEAST_ENTRIES = 5;
/** Fewer cells side by side would make the reads of an unchunked source too short. */
const LEAST_COLUMNS = 256;

/** The most values that a cell can have: a number for all of them, times one for its place along each axis. */
interface Capacities {
  readonly common: number;
  readonly along: readonly (Float64Array | undefined)[];
}

/**
 * A percentile of each cell of a box of the result.
 * @param memory - the most bytes that it may hold, if that is less than its share
 */
export function* percentilesIn(input: Input, box: Box, percent: number, memory?: number): Steps<Float64Array> {
  const capacities = yield* capacitiesOf(input);
  // A moving window among the sources sets its memory aside when it is asked for its tiles.
  const chunked = resultTilesOf(input);
  const bytes = Math.min(memory ?? Infinity, Math.max(LEAST_BYTES, freeBytes()));
  const { limit, tiles, used } = planParts(input, box, capacities, { bytes, chunked });
  const options = { type: input.type, isWeighted: isWeighted(input), fraction: percent / 100, bytes };
  const search = addon().openPercentiles(options);
  try {
    const compute = (part: Box) => searchIn(search, input, part, capacities);
    return (yield* holding(used, inParts(box, { dtype: 'float64', limit, tiles }, compute))) as Float64Array;
  } finally {
    addon().closePercentiles(search);
  }
}

function* searchIn(search: object, input: Input, box: Box, capacities: Capacities): Steps<Float64Array> {
  const run = (next: PercentileStep) =>
    step(
      () => addon().percentilesSync({ ...next, search }),
      (signal) => awaitTask(addon().percentiles({ ...next, search }), signal),
    );
  const scan = yield* Scan.of(input, box);
  const end = { results: takeForResults('float64', sizeOf(box.shape)) as Float64Array, isDone: new Float64Array(1) };
  yield* run({ capacities: yield* capacitiesIn(box, capacities) });
  while (!end.isDone[0]) {
    // Each block costs a visit to each of its cells, so these are larger than usual.
    yield* scan.forEachBlock(run, 2 * BLOCK_BYTES);
    yield* run(end);
  }
  return end.results;
}

function isWeighted({ weights, regions }: Input): boolean {
  return weights.length > 0 || regions !== undefined;
}

/**
 * How many cells to search at a time. If the values that share some chunks do not fit, those chunks are decoded again:
 * for each of several parts that fit, or for each pass that narrows all the cells down, whichever are fewer.
 */
function planParts(
  input: Input,
  box: Box,
  { common, along }: Capacities,
  { bytes, chunked }: { bytes: number; chunked?: Tile[] },
) {
  const width = isWeighted(input) ? 16 : elementSize(input.type);
  const length = along.reduce<number>(
    (all, sizes, axis) => all * meanOf(sizes, box.origin[axis], box.shape[axis]),
    common,
  );
  const perCell = CELL_BYTES + Math.max(length + 1, LEAST_ENTRIES) * width;
  const fitting = Math.floor(bytes / perCell);
  const tiles = chunked ?? unchunkedTiles(input);
  const together = sizeOf(tiles.map((tile, axis) => Math.min(tile.length, box.shape[axis])));
  const narrowed = Math.min(together, Math.floor(bytes / (width === 4 ? 192 : 320)));
  const passes = passesToNarrow(length, (bytes / narrowed - CELL_BYTES) / Math.max(8, width));
  if (Math.ceil(together / fitting) > Math.ceil(together / narrowed) * passes)
    return { limit: narrowed, tiles, used: bytes };
  const { source } = input;
  const isCheapToCut = chunked || (source.size > 0 && source.placedValues(wholeSelection(source.shape)));
  const limit = Math.max(
    1,
    Math.min(fitting, isCheapToCut ? Math.max(together, Math.floor(QUICK_BYTES / perCell)) : Infinity),
  );
  return { limit, tiles, used: Math.ceil(Math.min(limit, sizeOf(box.shape)) * perCell) };
}

/** The first pass finds the range and the last keeps the values. The fullest bin holds about three times its share. */
function passesToNarrow(length: number, bins: number): number {
  return 2 + Math.max(0, Math.ceil(Math.log((3 * length) / bins) / Math.log(bins)));
}

function unchunkedTiles({ source, axes }: Input): Tile[] {
  return axes.map(({ length, dim, groups }) => ({
    length: dim === undefined ? length : dim === source.rank - 1 && !groups ? LEAST_COLUMNS : 1,
    lead: 0,
  }));
}

function meanOf(sizes: Float64Array | undefined, first: number, length: number): number {
  return sizes ? sizes.subarray(first, first + length).reduce((sum, size) => sum + size, 0) / (length || 1) : 1;
}

function* capacitiesOf(input: Input): Steps<Capacities> {
  const { source, roles, axes, regions } = input;
  // Groups along a dimension of the grid bound a cell more closely than its region does.
  const byRegion = regions?.dims.every((dim) => roles[dim] === 'reduced') ? regions : undefined;
  const along: (Float64Array | undefined)[] = [];
  for (const axis of axes) {
    if (axis.groups) along.push(yield* groupSizesOf(axis.groups, axis));
    else along.push(axis.dim === undefined && byRegion ? yield* regionSizesOf(byRegion) : undefined);
  }
  const common = sizeOf(source.shape.filter((_, dim) => roles[dim] === 'reduced' && !byRegion?.dims.includes(dim)));
  return { common, along };
}

function* groupSizesOf(groups: Float64Array, { length }: ResultAxis): Steps<Float64Array> {
  const sizes = new Float64Array(length);
  yield* inSlices(groups.length, (start, end) => {
    for (let n = start; n < end; n++) sizes[groups[n]]++;
  });
  return sizes;
}

function regionSizesOf({ coverage: { runs, firstRuns } }: NonNullable<Input['regions']>): Steps<Float64Array> {
  return numbersFrom(firstRuns.length - 1, (region) => {
    let size = 0;
    for (let run = firstRuns[region]; run < firstRuns[region + 1]; run++) size += runs[run * RUN_FIELDS + 2];
    return size;
  });
}

function* capacitiesIn({ origin, shape }: Box, { common, along }: Capacities): Steps<Float64Array> {
  const all = new Float64Array(sizeOf(shape)).fill(common);
  for (const [axis, sizes] of along.entries()) {
    if (!sizes) continue;
    const stride = sizeOf(shape.slice(axis + 1));
    yield* inSlices(all.length, (start, end) => {
      for (let n = start; n < end; n++) all[n] *= sizes[origin[axis] + (Math.floor(n / stride) % shape[axis])];
    });
  }
  return all;
}
