import { type AccumulateJob, addon, awaitTask, type NativePlacedValues } from '../../addon.js';
import { OVERLAP_READS, REUSE_PRIVATELY } from '../../array/blocks.js';
import { elementSize, type TypedStorage } from '../../array/dtype.js';
import { gatherJob } from '../../array/gather.js';
import type { MultiArray } from '../../array/index.js';
import { type Box, rowMajorBoxes } from '../../array/indexing/boxes.js';
import { placeAmong } from '../../array/indexing/number-lists.js';
import { wholeSelection } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { rowMajorStrides } from '../../array/layout.js';
import { forEachBlock } from '../../array/read-steps.js';
import { allocate } from '../../array/storage.js';
import type { Statistic } from '../../labelled/labelled-array.js';
import { pause, type Steps, step } from '../../steps.js';
import { groupCountOf, type Role } from './groups.js';

/** What the addon keeps for each statistic. */
export const TOTALS = { count: 'sum', sum: 'sum', mean: 'sum', min: 'min', max: 'max', std: 'moments' } as const;

const CELLS_PER_TURN = 2 ** 20;
/** The addon copies a job's tables, which may have an entry for each row, before the event loop can turn. */
const ROWS_PER_JOB = 2 ** 18;
/** Where values side by side fall into one cell, the edges of blocks decide the order in which they are added. */
const BLOCK_BYTES = 8 * 2 ** 20;

/** One pass over the part of a source that falls into a box of the result. */
export class Pass {
  readonly #input: MultiArray;
  readonly #statistic: Statistic;
  readonly #type: AccumulateJob['type'];
  readonly #cells: number;
  readonly #totals: Float64Array;
  /** For each dimension of the input, its stride among the cells, and its groups counted from the box's first. */
  readonly #axes: { stride: number; groups?: Float64Array }[] = [];

  constructor(source: MultiArray, statistic: Statistic, roles: readonly Role[], box: Box) {
    const strides = rowMajorStrides(box.shape, 1);
    const [origin, shape] = [source.shape.map(() => 0), [...source.shape]];
    let next = 0;
    roles.forEach((role, dim) => {
      if (role === 'reduced') {
        this.#axes.push({ stride: 0 });
        return;
      }
      const [first, length, stride] = [box.origin[next], box.shape[next], strides[next++]];
      const isWhole = role !== 'kept' && length === groupCountOf(role);
      if (!isWhole) {
        origin[dim] = role === 'kept' ? first : placeAmong(role, first);
        shape[dim] = role === 'kept' ? length : placeAmong(role, first + length) - origin[dim];
      }
      const own = role === 'kept' ? undefined : role.subarray(origin[dim], origin[dim] + shape[dim]);
      const groups = first === 0 ? own : own?.map((group) => group - first);
      this.#axes.push({ stride, groups });
    });
    this.#input = source.view({ origin, shape });
    this.#statistic = statistic;
    this.#type = source.dtype === 'float32' ? 'float32' : 'float64';
    this.#cells = sizeOf(box.shape);
    this.#totals = allocate('float64', this.#cells * (statistic === 'std' ? 3 : 2)) as Float64Array;
  }

  /** The statistic of each cell. */
  *run(dtype: 'int32' | 'float32' | 'float64'): Steps<TypedStorage> {
    for (let start = 0; start < this.#totals.length; start += CELLS_PER_TURN) {
      if (start > 0) yield* pause();
      this.#totals.fill(0, start, start + CELLS_PER_TURN);
    }
    const placed = this.#cachedValues();
    yield* placed ? this.#addFromFile(placed) : this.#addBlocks();
    return yield* this.#finish(dtype);
  }

  /** The input's place in a file, if the addon can read it as it adds it. From a disk, whole blocks come faster. */
  #cachedValues(): NativePlacedValues | undefined {
    const input = this.#input;
    const found = input.size > 0 ? input.placedValues(wholeSelection(input.shape)) : undefined;
    if (!found) return undefined;
    const values = gatherJob(found.placed, new Float64Array(), found.unpacking);
    return isInFileOrder(values) && addon().areCached(values) ? values : undefined;
  }

  *#addFromFile(values: NativePlacedValues): Steps {
    const { shape } = values;
    const last = shape.findLastIndex((length) => length > 1);
    const block = BLOCK_BYTES / elementSize(this.#type);
    // Where each value of a row has a cell of its own, the order of the additions is the same in any blocks.
    const isKept = this.#axes[last]?.stride > 0 && !this.#axes[last].groups;
    const limit = isKept ? Math.max(block, ROWS_PER_JOB * shape[last]) : block;
    try {
      for (const box of rowMajorBoxes(shape, limit)) yield* this.#add(box, partIn(box, values));
    } catch (error) {
      // Closing a file aborts its jobs, and asking it again gives that as the reason.
      this.#input.placedValues(wholeSelection(shape));
      throw error;
    }
  }

  #addBlocks(): Steps {
    const tiles = this.#input.size > 0 ? this.#input.tilesOf(wholeSelection(this.#input.shape)) : undefined;
    const holdsChunks = tiles && sizeOf(tiles.map(({ length }) => length)) * elementSize(this.#type) <= BLOCK_BYTES;
    const options = { dtype: this.#type, maxBytes: BLOCK_BYTES, ...REUSE_PRIVATELY, ...(holdsChunks && OVERLAP_READS) };
    return forEachBlock(this.#input, options, ({ origin, array }) =>
      this.#add({ origin, shape: [...array.shape] }, array.storage as TypedStorage),
    );
  }

  #add({ origin, shape }: Box, values: AccumulateJob['values']): Steps {
    let offset = 0;
    const axes = this.#axes.map(({ stride, groups }, dim) => {
      if (!groups) offset += origin[dim] * stride;
      return { length: shape[dim], stride, groups: groups?.subarray(origin[dim], origin[dim] + shape[dim]) };
    });
    const job = { statistic: TOTALS[this.#statistic], type: this.#type, values, axes, offset, totals: this.#totals };
    return step(
      () => addon().accumulateSync(job),
      (signal) => awaitTask(addon().accumulate(job), signal),
    );
  }

  *#finish(dtype: 'int32' | 'float32' | 'float64'): Steps<TypedStorage> {
    const cells = this.#cells;
    // Doubles stay where they are worked out: new memory costs more than the pass over it.
    const converted = dtype === 'float64' ? undefined : (allocate(dtype, cells) as Float32Array);
    let first = 0;
    for (let start = 0; start < cells; start += CELLS_PER_TURN) {
      const end = Math.min(cells, start + CELLS_PER_TURN);
      first = addon().finishTotals(this.#statistic, this.#totals, start, end) - start;
      converted?.set(this.#totals.subarray(first + start, first + end), start);
      yield* pause();
    }
    return converted ?? this.#totals.subarray(first, first + cells);
  }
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
