import { run, runSync, type Steps, step } from '../steps.js';
import type { Block, BlockOptions } from './blocks.js';
import type { BulkArray } from './bulk.js';
import type { DType, Storage } from './dtype.js';
import type { MultiArray, MultiArrayImpl } from './index.js';
import type { SectionLike } from './indexing/section.js';
import type { ReadRequest } from './transfer.js';

/** A section of an array, or all of it. */
export function sectionOf(array: MultiArray, section: SectionLike | undefined, dtype?: DType): Steps<MultiArrayImpl> {
  return step(
    () => array.readSync(section, { dtype }),
    (signal) => array.read(section, { dtype, signal }),
  );
}

/** All the values of an array. */
export function* valuesOf(array: MultiArray, dtype?: DType): Steps<Storage> {
  return (yield* sectionOf(array, undefined, dtype)).storage;
}

/** All the values of a numeric array as doubles, with NaN for the missing ones. */
export function numbersOf(array: MultiArray): Steps<Float64Array> {
  return valuesOf(array, 'float64') as Steps<Float64Array>;
}

/** Scattered values of a numeric array as doubles. `indexes` is flat, with `rank` numbers for each. */
export function numbersAt(array: MultiArray, indexes: ArrayLike<number>): Steps<Float64Array> {
  return step(
    () => array.readPointsSync(indexes, { dtype: 'float64' }).storage as Float64Array,
    async (signal) => (await array.readPoints(indexes, { dtype: 'float64', signal })).storage as Float64Array,
  );
}

/** What a bulk read can be served from. */
export type Readable = Pick<BulkArray, 'gatherSync' | 'gather'>;

/** Serves a bulk read from an array. */
export function gatherFrom(array: Readable, request: ReadRequest): Steps {
  return step(
    () => array.gatherSync(request),
    (signal) => array.gather(request, signal),
  );
}

/** Does work on each block of an array. Where it is awaited, the next block is read meanwhile. */
export function forEachBlock(array: MultiArray, options: BlockOptions, work: (block: Block) => Steps): Steps {
  return step(
    () => {
      for (const block of array.blocksSync(options)) runSync(work(block));
    },
    async (signal) => {
      for await (const block of array.blocks({ ...options, signal })) await run(work(block), signal);
    },
  );
}
