import { createRequire } from 'node:module';
import { invalidArgument, throwIfAborted } from '../errors.js';
import { checkOptions } from '../options.js';
import type { BulkArray } from './bulk.js';
import { checkConvertible } from './convert.js';
import { checkDType, type DType, elementSize, isTyped, type Storage } from './dtype.js';
import type { MultiArrayImpl } from './index.js';
import { type Box, rowMajorBoxes, tiledBoxes } from './indexing/boxes.js';
import { type Selection, selectionSize, subSelection, wholeSelection } from './indexing/selection.js';
import { sizeOf } from './indexing/shape.js';
import { allocate, isTypedStorage, partOf } from './storage.js';
import { subclasses } from './subclasses.js';

const DEFAULT_BLOCK_BYTES = 8 * 2 ** 20;

/** A part of an array, and where it starts. */
export interface Block {
  /** The index of the block's first element in the whole array. */
  readonly origin: number[];
  /** The block's values. */
  readonly array: MultiArrayImpl;
}

/** How `blocks` cuts an array. */
export interface BlockOptions {
  /** The most that one block holds, though never less than one element. 8 MiB by default. */
  readonly maxBytes?: number;
  /** The type of the blocks; the array's own by default. */
  readonly dtype?: DType;
  /** Make blocks follow each other in row-major order, even where chunk edges suggest another. */
  readonly rowMajor?: boolean;
  /** Fill the same buffers again and again. Faster, but a block is valid only until the next is asked for. */
  readonly reuse?: boolean;
  /** Ends the loop with an `ABORTED` error. */
  readonly signal?: AbortSignal;
}

const IS_PRIVATE = Symbol('private');

/** `reuse`, for a loop of our own that shows its blocks to no caller, and so need not pin them. */
export const REUSE_PRIVATELY = { reuse: true, [IS_PRIVATE]: true } as const;

/** One pass over an array: the boxes still to read, and the storage for them. */
class Pass {
  readonly boxes: Generator<Box>;
  readonly #whole: Selection;
  readonly #dtype: DType;
  readonly #limit: number;
  readonly #buffers: Storage[] | undefined;
  readonly #isPrivate: boolean;
  #turn = 0;

  constructor(array: BulkArray, shape: readonly number[], options: BlockOptions) {
    checkOptions(options, ['maxBytes', 'dtype', 'rowMajor', 'reuse', 'signal']);
    const { maxBytes = DEFAULT_BLOCK_BYTES, dtype = array.dtype } = options;
    if (!(maxBytes >= 1)) throw invalidArgument('maxBytes', 'a number of 1 or more', maxBytes);
    checkConvertible(array.dtype, checkDType(dtype));
    this.#dtype = dtype === 'object' ? array.dtype : dtype;
    this.#whole = wholeSelection(shape);
    const size = selectionSize(this.#whole);
    this.#limit = Math.max(1, Math.min(size, Math.floor(maxBytes / elementSize(this.#dtype))));
    this.#buffers = options.reuse && isTyped(this.#dtype) ? [] : undefined;
    this.#isPrivate = IS_PRIVATE in options;
    const tiles = size > 0 ? array.tilesOf(this.#whole) : undefined;
    this.boxes = (options.rowMajor ? rowMajorBoxes : tiledBoxes)(shape, this.#limit, tiles);
  }

  /** The request that reads a box, and the block that it fills. */
  prepare({ origin, shape }: Box) {
    const into = this.#storage(sizeOf(shape));
    const block: Block = { origin, array: new subclasses.MultiArrayImpl(shape, into, this.#dtype) };
    return { request: { selection: subSelection(this.#whole, origin, shape), into }, block };
  }

  #storage(size: number): Storage {
    if (!this.#buffers) return allocate(this.#dtype, size);
    // Two take turns: the caller has one while the other fills.
    this.#turn ^= 1;
    this.#buffers[this.#turn] ??= this.#newBuffer();
    return partOf(this.#buffers[this.#turn], 0, size);
  }

  #newBuffer(): Storage {
    const buffer = allocate(this.#dtype, this.#limit);
    return this.#isPrivate ? buffer : pinned(buffer);
  }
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

/** Reads an array block by block, on this thread. */
export function* readBlocksSync(array: BulkArray, shape: readonly number[], options: BlockOptions): Generator<Block> {
  const pass = new Pass(array, shape, options);
  for (const box of pass.boxes) {
    throwIfAborted(options.signal);
    const { request, block } = pass.prepare(box);
    array.gatherSync(request);
    yield block;
  }
}

/** Reads an array block by block, each while the caller works on the one before. */
export async function* readBlocks(
  array: BulkArray,
  shape: readonly number[],
  options: BlockOptions,
): AsyncGenerator<Block> {
  const pass = new Pass(array, shape, options);
  const readNext = async (): Promise<Block | undefined> => {
    const box = pass.boxes.next();
    if (box.done) return undefined;
    throwIfAborted(options.signal);
    const { request, block } = pass.prepare(box.value);
    await array.gather(request, options.signal);
    return block;
  };
  let settled: Promise<unknown> | undefined;
  try {
    for (let block = await readNext(); block; ) {
      const ahead = readNext();
      // A failure of the read ahead matters only if the caller comes back for that block.
      settled = ahead.catch(() => undefined);
      yield block;
      throwIfAborted(options.signal);
      block = await ahead;
    }
  } finally {
    await settled;
  }
}
