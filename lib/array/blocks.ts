import { createRequire } from 'node:module';
import { invalidArgument, throwIfAborted } from '../errors.js';
import { checkOptions } from '../options.js';
import { readAhead } from '../read-ahead.js';
import { run, runSync, type Steps } from '../steps.js';
import type { BulkArray } from './bulk.js';
import { checkConvertible } from './convert.js';
import { checkDType, type DType, elementSize, isTyped, type Storage } from './dtype.js';
import type { MultiArrayImpl } from './index.js';
import { type Box, rowMajorBoxes, tiledBoxes } from './indexing/boxes.js';
import { wholeSelection } from './indexing/selection.js';
import { sizeOf } from './indexing/shape.js';
import { BoxReader, MAX_SLAB_BYTES } from './slabs.js';
import { allocate, isTypedStorage, partOf } from './storage.js';
import { subclasses } from './subclasses.js';

const DEFAULT_BLOCK_BYTES = 8 * 2 ** 20;

/** A part of an array, and where it starts. */
export interface Block<S extends Storage = Storage> {
  /** The index of the block's first element in the whole array. */
  readonly origin: number[];
  /** The block's values. */
  readonly array: MultiArrayImpl<S>;
}

/** How `blocks` cuts an array. */
export interface BlockOptions {
  /** The most that one block holds, though never less than one element. 8 MiB by default. */
  readonly maxBytes?: number;
  /** The type of the blocks; the array's own by default. */
  readonly dtype?: DType;
  /**
   * Make blocks follow each other in row-major order, even where chunk edges suggest another. Where chunks span many
   * blocks, up to 48 MiB more are held, so that they are not decoded again for each.
   */
  readonly rowMajor?: boolean;
  /** Fill the same buffers again and again. Faster, but a block is valid only until the next is asked for. */
  readonly reuse?: boolean;
  /** Ends the loop with an `ABORTED` error. */
  readonly signal?: AbortSignal;
}

const TAKE = Symbol('take');

/** Gives one of the buffers of a loop of our own. */
type TakeBuffer = (length: number, dtype: DType) => Storage;

/** `reuse`, for a loop of our own that shows its blocks to no caller, and so need not pin them. */
export const REUSE_PRIVATELY = /* @__PURE__ */ reusing((length, dtype) => allocate(dtype, length));

/** The same, with buffers that the loop provides. */
export function reusing(take: TakeBuffer): BlockOptions {
  return { reuse: true, [TAKE]: take } as BlockOptions;
}

const HAS_NO_SLAB = Symbol('no slab');

/** For a loop of our own in row-major order that may hold nothing but its blocks. */
export const WITHOUT_SLAB = { [HAS_NO_SLAB]: true } as const;

const OVERLAPS = Symbol('overlaps');

/**
 * For an awaited loop of our own over blocks of whole chunks, without `rowMajor`. It holds a third block so that two
 * reads are under way, and no core idles while the last chunk of one is decoded and the next is planned.
 */
export const OVERLAP_READS = { [OVERLAPS]: true } as const;

/** Reads an array block by block, on this thread. */
export function* readBlocksSync(array: BulkArray, shape: readonly number[], options: BlockOptions): Generator<Block> {
  for (const read of blockReads(array, shape, options)) yield runSync(read);
}

/** Reads an array block by block, each while the caller works on the one before. */
export async function* readBlocks(
  array: BulkArray,
  shape: readonly number[],
  options: BlockOptions,
): AsyncGenerator<Block> {
  async function* inOrder(): AsyncGenerator<Block> {
    const reads = started(blockReads(array, shape, options), options.signal);
    for await (const { block } of OVERLAPS in options ? readAhead(reads) : reads) yield await block;
  }
  for await (const block of readAhead(inOrder())) {
    yield block;
    throwIfAborted(options.signal);
  }
}

/** Starts a read each time that it is asked for one, and does not end before the last of them has. */
async function* started(
  reads: Iterable<Steps<Block>>,
  signal?: AbortSignal,
): AsyncGenerator<{ block: Promise<Block> }> {
  let settled: Promise<unknown> | undefined;
  try {
    for (const read of reads) {
      const block = run(read, signal);
      // A failure is reported when its turn comes.
      settled = block.catch(() => {});
      yield { block };
    }
  } finally {
    await settled;
  }
}

/** One pass over an array: for each block, the work that reads it. With a slab, each must end before the next starts. */
function* blockReads(array: BulkArray, shape: readonly number[], options: BlockOptions): Generator<Steps<Block>> {
  checkOptions(options, ['maxBytes', 'dtype', 'rowMajor', 'reuse', 'signal']);
  const { maxBytes = DEFAULT_BLOCK_BYTES, dtype: wanted = array.dtype, rowMajor } = options;
  if (!(maxBytes >= 1)) throw invalidArgument('maxBytes', 'a number of 1 or more', maxBytes);
  checkConvertible(array.dtype, checkDType(wanted));
  const dtype = wanted === 'object' ? array.dtype : wanted;
  const size = sizeOf(shape);
  if (size === 0) return;
  const limit = Math.max(1, Math.min(size, Math.floor(maxBytes / elementSize(dtype))));
  const storageFor = blockStorage(dtype, limit, options);
  // Blocks that follow chunk edges need no slab.
  const reader = new BoxReader(array, shape, dtype, rowMajor && !(HAS_NO_SLAB in options) ? MAX_SLAB_BYTES : 0);
  function* read({ origin, shape }: Box): Steps<Block> {
    const into = storageFor(sizeOf(shape));
    yield* reader.read({ origin, shape }, into);
    return { origin, array: new subclasses.MultiArrayImpl(shape, into, dtype) };
  }
  for (const box of (rowMajor ? rowMajorBoxes : tiledBoxes)(shape, limit, array.tilesOf(wholeSelection(shape)))) {
    throwIfAborted(options.signal);
    yield read(box);
  }
}

/** Gives the storage for each block in turn. No block has more than `limit` elements. */
function blockStorage(
  dtype: DType,
  limit: number,
  options: BlockOptions & { [TAKE]?: TakeBuffer },
): (length: number) => Storage {
  if (!options.reuse || !isTyped(dtype)) return (length) => allocate(dtype, length);
  const buffers: Storage[] = [];
  let turn = 0;
  return (length) => {
    // They take turns: the caller has one while the others fill.
    turn = (turn + 1) % (OVERLAPS in options ? 3 : 2);
    buffers[turn] ??= options[TAKE]?.(limit, dtype) ?? pinned(allocate(dtype, limit));
    return partOf(buffers[turn], 0, length);
  };
}

/** A reused buffer is filled by other threads after the caller has seen it, so it must stay here. */
function pinned(storage: Storage): Storage {
  // Loaded on first use, since it brings in all of Node's streams.
  const { markAsUntransferable } = createRequire(import.meta.url)(
    'node:worker_threads',
  ) as typeof import('node:worker_threads');
  if (isTypedStorage(storage)) markAsUntransferable(storage.buffer);
  return storage;
}
