import type { DType, TypedStorage, Value } from '../array/dtype.js';
import { type Encoding, readElement } from '../array/element.js';
import { rowMajorStrides } from '../array/layout.js';
import { type RunDecoder, runDecoderFor } from '../array/runs.js';
import { allocate } from '../array/storage.js';
import type { ReadRequest } from '../array/transfer.js';
import { NetcdfError } from '../errors.js';
import { closed } from '../io/bounds.js';
import type { ByteSource } from '../io/byte-source.js';
import { run, runSync } from '../steps.js';
import type { ChunkPlacement } from '../stores/placement.js';
import type { RunReader } from '../stores/small-reads.js';
import type { StorageInfo, VariableStore } from '../stores/store.js';
import type { CachedChunk } from './chunk-cache.js';
import { ChunkDecoder } from './chunk-decoder.js';
import { ChunkReader } from './chunk-reader.js';
import { type ChunkedArray, elementBytes } from './chunked-array.js';
import { ElementPlace } from './element-place.js';
import { locate } from './locate.js';
import { RawChunkCursor } from './raw-chunks.js';

/** How many positions of unfiltered chunks `get` remembers. */
const MAX_POSITIONS = 16_384;
const UNWRITTEN = -1;

/** The cached chunk that `get` tries first, and the box of the array that it holds. */
interface RecentChunk {
  readonly chunk: CachedChunk;
  readonly origin: readonly number[];
  readonly shape: readonly number[];
  readonly encoding: Encoding;
}

/** Reads a chunked array. */
export class ChunkedStore implements VariableStore {
  readonly unpacks = true;
  readonly #source: ByteSource | undefined;
  #isReleased = false;
  #lazyReader?: ChunkReader;
  readonly #strides: readonly number[];
  #recent?: RecentChunk;
  #lastId = -1;
  readonly #place: ElementPlace;
  readonly #positions = new Map<number, number>();

  /** `source` is absent for an array that has a storage alone. */
  constructor(
    source: ByteSource | undefined,
    readonly array: ChunkedArray,
    readonly info?: StorageInfo,
  ) {
    this.#source = source;
    this.#strides = rowMajorStrides(array.chunkShape, elementBytes(array));
    this.#place = new ElementPlace(array, this.#strides);
  }

  readSync(request: ReadRequest): void {
    this.#reader.decoder.requireBlocking();
    runSync(this.#reader.read(request, true));
  }

  async read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    const reader = this.#reader;
    try {
      await run(reader.read(request, false), signal);
    } catch (error) {
      // Closing a file aborts its jobs and requests, which is then not the reason to give.
      this.#checkOpen();
      throw error;
    } finally {
      // A read that outlasts its file may have put chunks into the cache since.
      if (this.#isReleased) reader.release();
    }
  }

  /** One value; for raw elements, a copy of its bytes. */
  get(index: readonly number[]): Value {
    const recent = this.#recent;
    const strides = this.#strides;
    if (!recent?.chunk.ready) return this.#find(index);
    let offset = 0;
    for (let dim = 0; dim < strides.length; dim++) {
      const within = index[dim] - recent.origin[dim];
      if (within < 0 || within >= recent.shape[dim]) return this.#find(index);
      offset += within * strides[dim];
    }
    return readElement(recent.chunk.view, offset, recent.encoding);
  }

  /** @internal */
  get storedType(): DType | undefined {
    const { element } = this.array;
    return typeof element === 'number' ? undefined : element.dtype;
  }

  get runs(): RunReader | undefined {
    const { element } = this.array;
    if (typeof element === 'number') return undefined;
    const decoder = runDecoderFor(element);
    return { readRun: (index, count, into, start) => this.#copyRun(decoder, index, count, into, start) };
  }

  /** Drops the cached chunks, as the file closes. */
  release(): void {
    this.#isReleased = true;
    this.#lazyReader?.release();
    this.#lazyReader = undefined;
    this.#positions.clear();
    this.#recent = undefined;
  }

  /** Walks through every written chunk, undecoded, in row-major order and in batches of bounded size. */
  rawChunks(): RawChunkCursor {
    if (this.#source && this.array.storage)
      throw new NetcdfError('UNSUPPORTED', 'these chunks cannot be copied undecoded');
    return new RawChunkCursor(this.#source, this.array, this.#reader.grid);
  }

  /** @internal */
  placement(): ChunkPlacement | undefined {
    const source = this.#source;
    const { element, storage, index, ...format } = this.array;
    if (!source || storage || typeof element === 'number') return undefined;
    const locateIn: ChunkPlacement['locate'] = (coordinates, count) => locate(source, this.array, coordinates, count);
    return { ...format, ...element, source, locate: locateIn };
  }

  get #reader(): ChunkReader {
    return this.#lazyReader ?? this.#startReader();
  }

  #startReader(): ChunkReader {
    this.#checkOpen();
    this.#lazyReader = new ChunkReader(new ChunkDecoder(this.#source, this.array));
    return this.#lazyReader;
  }

  #checkOpen(): void {
    if (this.#isReleased) throw closed(this.#source?.location ?? this.array.storage?.location ?? '');
  }

  /** `get`, for an index outside the recent chunk. Its usual ways call no private method, as each costs 1 to 2 ns. */
  #find(index: readonly number[]): Value {
    const { element } = this.array;
    const reader = this.#lazyReader ?? this.#startReader();
    const place = this.#place;
    if (typeof element === 'number' || !place.seek(reader.grid, index)) return this.#readOne(index);
    const { id, offset } = place;
    const { plainSource } = reader.decoder;
    if (plainSource) {
      const position = this.#positions.get(id) ?? this.#findPosition(id);
      return position === UNWRITTEN ? this.#fillValue(element) : plainSource.element(position + offset, element);
    }
    const chunk = cachedChunk(reader, id);
    if (!chunk) return this.#readOne(index);
    // Scattered reads would pay for a new record each time, so a chunk must be met twice running.
    if (id === this.#lastId) {
      const { shape, chunkShape } = this.array;
      const origin = index.map((place, dim) => place - (place % chunkShape[dim]));
      const inside = origin.map((place, dim) => Math.min(chunkShape[dim], shape[dim] - place));
      this.#recent = { chunk, origin, shape: inside, encoding: element };
    }
    this.#lastId = id;
    return readElement(chunk.view, offset, element);
  }

  /** A run that lies in one chunk, which is cached or needs no decoding. */
  #copyRun(decoder: RunDecoder, index: readonly number[], count: number, into: TypedStorage, start: number) {
    const { shape, chunkShape } = this.array;
    const last = shape.length - 1;
    const fits = (index[last] % chunkShape[last]) + count <= chunkShape[last] && index[last] + count <= shape[last];
    const reader = this.#lazyReader ?? this.#startReader();
    if (!fits || !this.#place.seek(reader.grid, index)) return false;
    const { id, offset } = this.#place;
    const { plainSource } = reader.decoder;
    if (!plainSource) {
      const chunk = cachedChunk(reader, id);
      if (chunk) decoder.copy(chunk.view, offset, decoder.isLittleEndian, into, start, count);
      return chunk !== undefined;
    }
    if (!plainSource.copyRun) return false;
    const position = this.#positions.get(id) ?? this.#findPosition(id);
    if (position !== UNWRITTEN) plainSource.copyRun(position + offset, count, decoder, into, start);
    return position !== UNWRITTEN;
  }

  #readOne(index: readonly number[]): Value {
    const { element } = this.array;
    const into = typeof element === 'number' ? new Uint8Array(element) : allocate(element.dtype, 1);
    this.readSync({ selection: { origin: index, axes: [] }, into });
    return typeof element === 'number' ? into : into[0];
  }

  #fillValue(encoding: Encoding): Value {
    const { fill } = this.#reader.decoder.format;
    return readElement(new DataView(fill.buffer, fill.byteOffset), 0, encoding);
  }

  #findPosition(id: number): number {
    const { decoder } = this.#reader;
    decoder.requireBlocking();
    const coordinates = new Float64Array(this.#reader.grid.coordinatesOf([id]));
    const { positions, lengths } = runSync(decoder.locate(coordinates, 1));
    const position = lengths[0] > 0 ? positions[0] : UNWRITTEN;
    if (this.#positions.size === MAX_POSITIONS) this.#positions.clear();
    this.#positions.set(id, position);
    return position;
  }
}

/** A decoded chunk that a blocking call may use, which then counts as visited. */
function cachedChunk({ cache, readAhead, decoder }: ChunkReader, id: number): CachedChunk | undefined {
  const chunk = cache.find(id);
  if (!chunk?.ready || !decoder.canBlock) return undefined;
  chunk.used = true;
  readAhead.forecast.visit(id, id);
  return chunk;
}
