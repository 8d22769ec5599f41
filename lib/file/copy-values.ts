import { type Box, rowMajorBoxes, tiledBoxes } from '../array/boxes.js';
import { type DType, elementSize, isTyped, type Storage, storageClass } from '../array/dtype.js';
import type { Placed } from '../array/gather.js';
import { boxSelection } from '../array/selection.js';
import { sizeOf } from '../array/shape.js';
import { allocate } from '../array/storage.js';
import { inContext, throwIfAborted } from '../errors.js';
import { copyStored } from '../formats/netcdf4/write/netcdf4-writer.js';
import type { IOServiceProvider } from '../formats/provider.js';
import { type AtomicType, sizeOfType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import { getThreadCount } from '../threads.js';
import { type BlockSizes, blockShape, chunksBetween, grown, readsPerChunk } from './copy-blocks.js';
import type { VariablePair } from './copy-definitions.js';
import { NetcdfWriter } from './netcdf-writer.js';

const BLOCK_BYTES = 4 * 2 ** 20;
/** From one flat file to another, values need no buffer, and move so fast that the wait between blocks counts. */
const DIRECT_BLOCK_BYTES = 64 * 2 ** 20;
/** How many chunks a block should have for each thread, so that few threads wait at its end. */
const CHUNKS_PER_THREAD = 4;
/** A pass through an uncompressed scratch file costs about as much as decoding everything this many times. */
const MAX_DECODINGS = 2.5;
const SCRATCH_CHUNK_BYTES = 2 ** 20;

/** How a copy of values is followed and stopped, and the memory that it may take. */
export interface ValueChoices {
  /** The memory for values on their way, though never less than a few chunks: nccopy's `-m`. 256 MiB by default. */
  readonly maxBytes?: number;
  /** Is told after each block how many bytes of values have been copied, of how many. */
  readonly onProgress?: (done: number, total: number) => void;
  readonly signal?: AbortSignal;
}

interface Step extends VariablePair, Box {
  /** What its bytes count for in the progress. */
  readonly weight?: number;
}

/** How a copy's memory is shared: two blocks, and an eighth each for the writer, a scratch file and the chunk cache. */
export function memoryShares({ maxBytes = 256 * 2 ** 20 }: ValueChoices) {
  return { blockBytes: Math.ceil((maxBytes * 5) / 16), bufferBytes: Math.floor(maxBytes / 8) };
}

/** Copies values, writing one block while the next is read. */
export class ValueCopier {
  readonly #buffers: ArrayBufferLike[] = [new ArrayBuffer(0), new ArrayBuffer(0)];
  #done = 0;
  #total = 0;

  /** @param output - the path that scratch files are made beside */
  constructor(
    private readonly reader: IOServiceProvider | undefined,
    private readonly output: string,
    private readonly choices: ValueChoices,
  ) {}

  async copy(all: readonly VariablePair[]): Promise<void> {
    const pairs = all.filter(({ from }) => from.size > 0);
    this.#total = pairs.reduce((bytes, { from }) => bytes + bytesIn(from), 0);
    for (const pair of pairs.filter((each) => !isInterleaved(each))) {
      const stored = copyStored(pair.from, this.reader, pair.to, this.choices.signal);
      await (stored ? naming(pair.from, () => this.#follow(stored, bytesIn(pair.from))) : this.#rechunk(pair));
    }
    await this.#run(this.#recordSteps(pairs.filter(isInterleaved)));
  }

  async #follow(shares: AsyncIterable<number>, bytes: number): Promise<void> {
    const before = this.#done;
    for await (const share of shares) {
      throwIfAborted(this.choices.signal);
      this.#advanceTo(before + Math.floor(Math.min(1, share) * bytes));
    }
    this.#advanceTo(before + bytes);
  }

  async #rechunk(pair: VariablePair): Promise<void> {
    const { shape, storageInfo: info, dtype } = pair.from;
    const sizes = this.#sizesFor(pair);
    const block = blockShape({ shape, from: info?.chunks, to: pair.to.storageInfo?.chunks }, sizes);
    const isWasteful = info?.chunks && info.filters?.length && readsPerChunk(shape, info.chunks, block) > MAX_DECODINGS;
    if (!isWasteful || !isTyped(dtype)) await this.#run(stepsOf(pair, block));
    else await this.#runThroughScratch(pair, grown(info.chunks as number[], shape, sizes.limit), block);
  }

  /** Decodes each chunk once, into a file that never gets a name, and builds the new chunks from that. */
  async #runThroughScratch({ from, to }: VariablePair, first: number[], second: number[]): Promise<void> {
    const { bufferBytes } = memoryShares(this.choices);
    const scratch = NetcdfWriter.create(this.output, { format: 'netcdf4', fill: false, overwrite: true, bufferBytes });
    try {
      const dimensions = from.shape.map((length, dim) => scratch.addDimension(`d${dim}`, length));
      const chunks = chunksBetween(first, second, SCRATCH_CHUNK_BYTES / elementSize(from.dtype));
      const between = scratch.addVariable('scratch', from.dtype as AtomicType, dimensions, { chunks });
      await this.#run(stepsOf({ from, to: between }, first, 0.5));
      await this.#run(stepsOf({ from: between, to }, second, 0.5));
    } finally {
      scratch.abort();
    }
  }

  async #run(steps: Iterable<Step>): Promise<void> {
    const { signal } = this.choices;
    let writing = Promise.resolve();
    for (const { from, to, origin, shape, weight = 1 } of steps) {
      const selection = boxSelection(origin, shape);
      let values: Storage = [];
      let located: Placed | undefined;
      const reading = naming(from, async () => {
        throwIfAborted(signal);
        located = to.store.writeLocated && from.store.locate?.(selection);
        if (located) return;
        values = this.#storage(from.dtype, sizeOf(shape));
        await from.gather({ selection, into: values }, signal);
      });
      await settle(writing, reading);
      writing = naming(to, async () => {
        await (located ? to.store.writeLocated?.(selection, located) : to.scatter({ selection, from: values }, signal));
        this.#advanceTo(this.#done + weight * sizeOf(shape) * sizeOfType(from.type));
      });
    }
    await writing;
  }

  /** Variables that are interleaved by record go together, a few records at a time, so that each file is passed once. */
  *#recordSteps(pairs: readonly VariablePair[]): Generator<Step> {
    const records = pairs[0]?.from.shape[0] ?? 0;
    const recordBytes = pairs.reduce((bytes, { from }) => bytes + bytesIn(from) / records, 0);
    const batch = Math.max(1, Math.floor((pairs.every(isDirect) ? DIRECT_BLOCK_BYTES : 4 * BLOCK_BYTES) / recordBytes));
    for (let first = 0; first < records; first += batch) {
      for (const pair of pairs) {
        const part = pair.from.shape.with(0, Math.min(batch, records - first));
        for (const { origin, shape } of rowMajorBoxes(part, this.#sizesFor(pair).wanted))
          yield { ...pair, origin: origin.with(0, first + origin[0]), shape };
      }
    }
  }

  #sizesFor({ from, to }: VariablePair): BlockSizes {
    const bytes = Math.max(sizeOfType(from.type), elementSize(from.dtype));
    const limit = Math.max(1, Math.floor(memoryShares(this.choices).blockBytes / bytes));
    const chunk = Math.max(...[from, to].map(({ storageInfo }) => sizeOf(storageInfo?.chunks ?? [])));
    const blockBytes = isDirect({ from, to }) ? DIRECT_BLOCK_BYTES : BLOCK_BYTES;
    const wanted = Math.max(Math.floor(blockBytes / bytes), CHUNKS_PER_THREAD * getThreadCount() * chunk);
    return { wanted: Math.min(wanted, limit), limit };
  }

  /** Two buffers take turns. */
  #storage(dtype: DType, length: number): Storage {
    if (!isTyped(dtype)) return allocate(dtype, length);
    const buffers = this.#buffers.reverse();
    const bytes = length * elementSize(dtype);
    if (buffers[0].byteLength < bytes) buffers[0] = allocate('uint8', bytes).buffer;
    return new (storageClass(dtype))(buffers[0], 0, length);
  }

  #advanceTo(done: number): void {
    this.#done = done;
    this.choices.onProgress?.(Math.floor(done), this.#total);
  }
}

function* stepsOf(pair: VariablePair, block: readonly number[], weight?: number): Generator<Step> {
  const tiles = block.map((length) => ({ length, lead: 0 }));
  for (const box of tiledBoxes(pair.from.shape, sizeOf(block), tiles)) yield { ...pair, ...box, weight };
}

function isInterleaved({ from, to }: VariablePair): boolean {
  const infos = [from.storageInfo, to.storageInfo];
  return infos.every((info) => !info?.chunks) && infos.some((info) => info?.layout === 'records');
}

function isDirect({ from, to }: VariablePair): boolean {
  const origin = from.shape.map(() => 0);
  return Boolean(to.store.writeLocated && from.store.locate?.(boxSelection(origin, from.shape)));
}

function bytesIn({ size, type }: Variable): number {
  return size * sizeOfType(type);
}

/** Waits for both, so that neither is still at work when the failure of the other is dealt with. */
async function settle(...calls: Promise<void>[]): Promise<void> {
  for (const result of await Promise.allSettled(calls)) if (result.status === 'rejected') throw result.reason;
}

function naming(variable: Variable, call: () => Promise<void>): Promise<void> {
  return call().catch((error) => Promise.reject(inContext(error, variable.errorContext)));
}
