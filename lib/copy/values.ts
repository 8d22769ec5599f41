import { startReadingOnce } from '../array/computed/kept-box.js';
import { type DType, elementSize, isTyped, type Storage } from '../array/dtype.js';
import { type Box, type Tile, tiledBoxes } from '../array/indexing/boxes.js';
import { boxSelection, type Selection } from '../array/indexing/selection.js';
import { sizeOf } from '../array/indexing/shape.js';
import { SpareBuffers } from '../array/spare-buffers.js';
import { batchLength } from '../chunks/batch-length.js';
import { giveTurn, isTurnDue } from '../concurrency.js';
import { inContext, throwIfAborted } from '../errors.js';
import type { NetcdfWriter } from '../file/writer/netcdf-writer.js';
import type { IOServiceProvider } from '../formats/provider.js';
import { inContextOf } from '../model/in-context.js';
import { sizeOfType } from '../model/types.js';
import type { Variable } from '../model/variable.js';
import { readAhead } from '../read-ahead.js';
import { run } from '../steps.js';
import { type BlockSizes, blockShape, grown, readsPerChunk } from './blocks.js';
import type { VariablePair } from './definitions.js';
import { asOneMove, DIRECT_BLOCK_BYTES, type Move, moving, movingBytes } from './moves.js';
import {
  bytesPerRecord,
  longJoinOf,
  RecordWindow,
  recordBatches,
  recordsPerWindow,
  suitsFileBatches,
} from './records.js';
import { scratchFor } from './scratch.js';

const BLOCK_BYTES = 4 * 2 ** 20;
/** Tiny chunks, and values that are objects, are handled on this thread: a few thousand in a turn of the event loop. */
const CHUNKS_PER_BLOCK = 2048;
const OBJECTS_PER_BLOCK = 4096;
/** A pass through an uncompressed scratch file costs about as much as decoding everything this many times. */
const MAX_DECODINGS = 2.5;

/** How a copy of values is followed and stopped, and the memory that it may take. */
export interface ValueChoices {
  /** The memory for values on their way, though never less than a few chunks: nccopy's `-m`. 256 MiB by default. */
  readonly maxBytes?: number;
  /** Is told after each block how many bytes of values have been copied, of how many. */
  readonly onProgress?: (done: number, total: number) => void;
  readonly signal?: AbortSignal;
}

/** A box of a variable that is read and written in one call each. */
interface Block extends VariablePair, Box {
  /** What its bytes count for in the progress. */
  readonly weight?: number;
}

/** What a block's write needs: its values, or where they lie if they can go straight from file to file. */
type Content = { readonly values: Storage } | { readonly move: Move };

/** How a copy's memory is shared: two blocks, and an eighth each for the writer, a scratch file and the chunk cache. */
export function memoryShares({ maxBytes = 256 * 2 ** 20 }: ValueChoices) {
  return { blockBytes: Math.ceil((maxBytes * 5) / 16), bufferBytes: Math.floor(maxBytes / 8) };
}

/** Copies values, writing one block while the next is read. */
export class ValueCopier {
  readonly #spares = new SpareBuffers();
  readonly #reader: IOServiceProvider | undefined;
  readonly #writer: NetcdfWriter;
  readonly #choices: ValueChoices;
  #done = 0;
  #total = 0;

  /** @param reader - the input's provider, which may offer values as they are stored */
  constructor(reader: IOServiceProvider | undefined, writer: NetcdfWriter, choices: ValueChoices) {
    this.#reader = reader;
    this.#writer = writer;
    this.#choices = choices;
  }

  async copy(all: readonly VariablePair[]): Promise<void> {
    const records: VariablePair[] = [];
    const others: VariablePair[] = [];
    for (const pair of all) {
      const bytes = bytesIn(pair.from);
      this.#total += bytes;
      if (bytes > 0) (pair.to.storageInfo?.layout === 'records' ? records : others).push(pair);
      if (isTurnDue()) await giveTurn();
    }
    if (!(await this.#copyAsBytes(others))) await this.#copyEach(others);
    if (!(await this.#copyAsBytes(records)) && !(await this.#copyByWindows(records))) await this.#copyEach(records);
  }

  /** Copies variables into others that have values already, each to its `offset`. */
  async copyToOffsets(pairs: readonly VariablePair[]): Promise<void> {
    this.#total += bytesInAll(pairs);
    await this.#copyEach(pairs.filter(({ from }) => from.size > 0));
  }

  /** Copies variables as one run of bytes, and tells whether that could be done. */
  async #copyAsBytes(pairs: readonly VariablePair[]): Promise<boolean> {
    const move = await run(asOneMove(pairs, this.#writer.provider.alignment), this.#choices.signal);
    if (!move) return false;
    const [before, bytes] = [this.#done, bytesInAll(pairs)];
    const report = (share: number) => this.#advanceTo(before + share * bytes);
    await run(movingBytes(move, pairs[0].from.errorContext.location, report), this.#choices.signal);
    return true;
  }

  /** Copies variables that the output interleaves, a few whole records at a time, and tells whether that paid. */
  async #copyByWindows(pairs: readonly VariablePair[]): Promise<boolean> {
    const { signal } = this.#choices;
    const batch = await run(recordsPerWindow(pairs, memoryShares(this.#choices).blockBytes), signal);
    if (batch === 0) return false;
    const window = new RecordWindow(pairs);
    const recordBytes = bytesPerRecord(pairs);
    for (const { first, count } of recordBatches(pairs[0].from, batch)) {
      await run(window.copy(first, count), signal);
      this.#advanceTo(this.#done + count * recordBytes);
    }
    return true;
  }

  async #copyEach(pairs: readonly VariablePair[]): Promise<void> {
    const interleaved: VariablePair[] = [];
    const joined = new Map<readonly number[], VariablePair[]>();
    for (const pair of pairs) {
      const join = longJoinOf(pair.from);
      if (join && suitsFileBatches(pair, join)) {
        if (!joined.has(join.starts)) joined.set(join.starts, []);
        joined.get(join.starts)?.push(pair);
      } else if (isInterleaved(pair)) interleaved.push(pair);
      else {
        const end = startReadingOnce();
        await this.#copyAlone(pair).finally(end);
      }
      if (isTurnDue()) await giveTurn();
    }
    for (const group of joined.values()) await this.#run(this.#blocksTogether(group, Infinity));
    if (interleaved.length === 0) return;
    const bytes = isDirect(interleaved[0]) ? DIRECT_BLOCK_BYTES : 4 * BLOCK_BYTES;
    await this.#run(this.#blocksTogether(interleaved, Math.max(1, Math.floor(bytes / bytesPerRecord(interleaved)))));
  }

  async #copyAlone(pair: VariablePair): Promise<void> {
    const { from, to } = pair;
    const stored = to.store.takeStored && !pair.offset && this.#reader?.storedValues?.(from);
    const [before, bytes] = [this.#done, bytesIn(from)];
    const report = (share: number) => this.#advanceTo(before + Math.floor(Math.min(1, share) * bytes));
    const taking = stored ? to.store.takeStored?.(stored, report) : undefined;
    if (!taking) return this.#rechunk(pair);
    await run(inContextOf(to, taking), this.#choices.signal);
    report(1);
  }

  async #rechunk(pair: VariablePair): Promise<void> {
    const { shape, storageInfo: info, dtype } = pair.from;
    const block = this.#blockFor(pair);
    const { tiles } = pair.from.store;
    const copied = pair.to.storageInfo?.chunks;
    if (tiles && (!copied || `${copied}` === `${info?.chunks}`)) return this.#run(this.#blocksAlongTiles(pair, tiles));
    const costly =
      tiles?.map(({ length }, dim) => Math.min(length, shape[dim])) ?? (info?.filters?.length && info.chunks);
    const isWasteful = info?.chunks && costly && readsPerChunk(shape, costly, block) > MAX_DECODINGS;
    if (!isWasteful || !isTyped(dtype)) await this.#run(blocksOf(pair, block));
    else await this.#runThroughScratch(pair, grown(info.chunks as number[], shape, this.#sizesFor(pair).limit), block);
  }

  /** Decodes each chunk once, into a file that never gets a name, and builds the new chunks from that. */
  async #runThroughScratch(pair: VariablePair, first: number[], second: number[]): Promise<void> {
    const { from } = pair;
    const path = this.#writer.provider.scratchPath?.() ?? this.#writer.file.location;
    const scratch = scratchFor(from, [first, second], path, memoryShares(this.#choices).bufferBytes);
    try {
      this.#setAsideBlocks(from.dtype, Math.max(sizeOf(first), sizeOf(second)));
      const [into, { tiles }] = [{ from, to: scratch.variable }, from.store];
      await this.#run(tiles ? this.#blocksAlongTiles(into, tiles, 0.5) : blocksOf(into, first, 0.5));
      await this.#run(blocksOf({ ...pair, from: scratch.variable }, second, 0.5));
    } finally {
      scratch.writer.abort();
    }
  }

  /** Makes both buffers large enough for both passes, so that those of the first do not linger as garbage. */
  #setAsideBlocks(dtype: DType, length: number): void {
    const buffers = [this.#spares.takeStorage(dtype, length), this.#spares.takeStorage(dtype, length)];
    for (const buffer of buffers) this.#spares.giveStorage(buffer);
  }

  async #run(blocks: Iterable<Block>): Promise<void> {
    for await (const { block, content } of readAhead(this.#readEach(blocks))) {
      await awaitInContextOf(block.to, () => this.#write(block, content));
    }
  }

  async *#readEach(blocks: Iterable<Block>): AsyncGenerator<{ block: Block; content: Content }> {
    for (const block of blocks) yield { block, content: await awaitInContextOf(block.from, () => this.#read(block)) };
  }

  async #read(block: Block): Promise<Content> {
    const { from, to, origin, shape } = block;
    const { signal } = this.#choices;
    if (isTurnDue()) await giveTurn();
    throwIfAborted(signal);
    const selection = boxSelection(origin, shape);
    const located = to.store.claim && from.store.locate?.(selection);
    const claimed = located && to.store.claim?.(destinationOf(block));
    if (located && claimed) return { move: { from: located, to: claimed } };
    const values = this.#spares.takeStorage(from.dtype, sizeOf(shape));
    await from.gather({ selection, into: values }, signal);
    return { values };
  }

  async #write(block: Block, content: Content): Promise<void> {
    const { from, to, shape, weight = 1 } = block;
    const { signal } = this.#choices;
    if ('move' in content) await run(moving(content.move, from.errorContext.location), signal);
    else {
      await to.scatter({ selection: destinationOf(block), from: content.values }, signal);
      this.#spares.giveStorage(content.values);
    }
    this.#advanceTo(this.#done + weight * sizeOf(shape) * sizeOfType(from.type));
  }

  /** Variables that are interleaved, or joined, go a few records or files at a time, so that each file is passed once. */
  *#blocksTogether(pairs: readonly VariablePair[], mostRecords: number): Generator<Block> {
    const shapes: number[][] = [];
    for (const { first, count } of recordBatches(pairs[0].from, mostRecords)) {
      for (const [n, pair] of pairs.entries()) {
        shapes[n] ??= this.#blockFor(pair);
        const tiles = shapes[n].map((length, dim) => ({ length, lead: dim === 0 ? first % length : 0 }));
        for (const { origin, shape } of boxesOf(pair.from, pair.from.shape.with(0, count), tiles))
          yield { ...pair, origin: origin.with(0, first + origin[0]), shape };
      }
    }
  }

  /** Blocks of whole tiles, or if those are too large, the blocks of one tile after another. */
  *#blocksAlongTiles(pair: VariablePair, tiles: readonly Tile[], weight?: number): Generator<Block> {
    const { shape } = pair.from;
    const { wanted, limit } = this.#sizesFor(pair);
    const tile = sizeOf(tiles.map(({ length }, dim) => Math.min(length, shape[dim])));
    const length = tile <= limit / 2 ? Math.max(wanted, tile) : wanted;
    for (const box of tiledBoxes(shape, length, tiles)) yield { ...pair, ...box, weight };
  }

  #blockFor(pair: VariablePair): number[] {
    const { from, to } = pair;
    return blockShape(
      { shape: from.shape, from: from.storageInfo?.chunks, to: to.storageInfo?.chunks },
      this.#sizesFor(pair),
    );
  }

  #sizesFor({ from, to }: VariablePair): BlockSizes {
    const bytes = Math.max(sizeOfType(from.type), elementSize(from.dtype));
    const limit = Math.max(1, Math.floor(memoryShares(this.#choices).blockBytes / bytes));
    const chunks = [from, to].flatMap(({ storageInfo }) => (storageInfo?.chunks ? sizeOf(storageInfo.chunks) : []));
    const blockBytes = isDirect({ from, to }) ? DIRECT_BLOCK_BYTES : BLOCK_BYTES;
    const chunk = Math.max(1, ...chunks);
    const wanted = Math.max(Math.floor(blockBytes / bytes), batchLength(chunk * bytes) * chunk);
    return { wanted: Math.min(wanted, limit, CHUNKS_PER_BLOCK * Math.min(...chunks)), limit };
  }

  #advanceTo(done: number): void {
    this.#done = done;
    this.#choices.onProgress?.(Math.floor(done), this.#total);
  }
}

function* blocksOf(pair: VariablePair, block: readonly number[], weight?: number): Generator<Block> {
  const chunks = pair.to.storageInfo?.chunks;
  // Blocks end where the copy's chunks do.
  const tiles = block.map((length, dim) => ({
    length,
    lead: (pair.offset?.[dim] ?? 0) % Math.min(length, chunks?.[dim] ?? 1),
  }));
  for (const box of boxesOf(pair.from, pair.from.shape, tiles)) yield { ...pair, ...box, weight };
}

function destinationOf({ origin, shape, offset }: Block): Selection {
  return boxSelection(offset ? origin.map((index, dim) => index + offset[dim]) : origin, shape);
}

function boxesOf({ dtype }: Variable, shape: readonly number[], tiles: readonly Tile[]): Iterable<Box> {
  const block = sizeOf(tiles.map(({ length }) => length));
  return tiledBoxes(shape, isTyped(dtype) ? block : Math.min(block, OBJECTS_PER_BLOCK), tiles);
}

function isInterleaved({ from, to }: VariablePair): boolean {
  const infos = [from.storageInfo, to.storageInfo];
  return infos.every((info) => !info?.chunks) && infos.some((info) => info?.layout === 'records');
}

function isDirect({ from, to }: VariablePair): boolean {
  const origin = from.shape.map(() => 0);
  return Boolean(to.store.claim && from.store.locate?.(boxSelection(origin, from.shape)));
}

function bytesIn({ size, type }: Variable): number {
  return size * sizeOfType(type);
}

function bytesInAll(pairs: readonly VariablePair[]): number {
  return pairs.reduce((bytes, { from }) => bytes + bytesIn(from), 0);
}

function awaitInContextOf<T>(variable: Variable, call: () => Promise<T>): Promise<T> {
  return call().catch((error) => Promise.reject(inContext(error, variable.errorContext)));
}
