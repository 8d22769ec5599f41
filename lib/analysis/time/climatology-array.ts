import type { MultiArray } from '../../array/index.js';
import { type Box, type Tile, tiledBoxes } from '../../array/indexing/boxes.js';
import { numbersFrom, positionsWhere } from '../../array/indexing/number-lists.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { gatherFrom } from '../../array/read-steps.js';
import { viewOf } from '../../labelled/labelled-array.js';
import type { Steps } from '../../steps.js';
import { withScratch } from '../expr/boxes.js';
import type { Role } from '../reduce/groups.js';
import { reducedArray } from '../reduce/reduced-array.js';
import { SCRATCH_BYTES, scratchArray } from './scratch-array.js';

/** The groups of one pass lie in about this many chunks in a row, of which the next pass decodes the last again. */
const CHUNKS_IN_A_PASS = 8;

/** The group of each step along one dimension, counted from 0 with none left out; NaN for a step that is in none. */
export interface StepGroups {
  readonly dim: number;
  readonly numbers: Float64Array;
  readonly count: number;
}

/**
 * The mean of each group of steps, and after those a step of NaNs. It is worked out whole when it is first read, a box
 * at a time, so that the source is read once however the result is.
 * @param memoryBytes - the most that is kept in memory
 */
export function climatologyArray(source: MultiArray, groups: StepGroups, memoryBytes = SCRATCH_BYTES): MultiArray {
  const { dim, count } = groups;
  const shape = source.shape.with(dim, count + 1);
  const limit = Math.ceil(memoryBytes / 64);
  return scratchArray('float64', shape, memoryBytes, function* (write) {
    const tiles = yield* tilesOfGroups(source, groups);
    // A tile that is cut has its chunks decoded for each part.
    const cells = Math.max(limit, Math.min(4 * limit, sizeOf(tiles.map(({ length }) => length))));
    for (const box of tiledBoxes(shape.with(dim, count), cells, tiles)) {
      const means = yield* meansIn(box, source, groups);
      yield* withScratch(function* (take) {
        const into = take('float64', means.size);
        yield* gatherFrom(means, { selection: wholeSelection(means.shape), into });
        yield* write(box, into);
      });
    }
    for (const box of tiledBoxes(shape.with(dim, 1), limit))
      yield* write(
        { ...box, origin: box.origin.with(dim, count) },
        new Float64Array(sizeOf(box.shape)).fill(Number.NaN),
      );
  });
}

/** The source's chunks, with as many groups in place of their steps as a few of them in a row hold. */
function* tilesOfGroups(source: MultiArray, { dim, numbers, count }: StepGroups): Steps<Tile[]> {
  const tiles = source.tilesOf(wholeSelection(source.shape)) ?? source.shape.map(() => ({ length: 1, lead: 0 }));
  const runs = yield* positionsWhere(numbers.length, (n) => numbers[n] >= 0 && numbers[n] !== numbers[n - 1]);
  const steps = yield* positionsWhere(numbers.length, (n) => numbers[n] >= 0);
  const inChunk = ((tiles[dim].length - 1) * runs.length) / steps.length;
  // Where steps lie side by side, as those of a station do, a few of them cost as much to read as all.
  const isLast = sizeOf(source.shape.slice(dim + 1)) === 1;
  const length = isLast ? count : Math.min(count, Math.max(1, Math.ceil(inChunk * CHUNKS_IN_A_PASS)));
  return tiles.with(dim, { length, lead: 0 });
}

function* meansIn({ origin, shape }: Box, source: MultiArray, { dim, numbers }: StepGroups): Steps<MultiArray> {
  const [first, end] = [origin[dim], origin[dim] + shape[dim]];
  const positions = yield* positionsWhere(numbers.length, (n) => numbers[n] >= first && numbers[n] < end);
  const own = yield* numbersFrom(positions.length, (n) => numbers[positions[n]] - first);
  const part = source.view({ origin: origin.with(dim, 0), shape: shape.with(dim, numbers.length) });
  const roles = shape.map((_, each): Role => (each === dim ? own : 'kept'));
  return reducedArray(viewOf(part, dim, positions), 'mean', roles);
}
