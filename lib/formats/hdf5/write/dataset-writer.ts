import type { Storage } from '../../../array/dtype.js';
import { gatherDense, HOST_IS_BIG_ENDIAN } from '../../../array/gather.js';
import { type Selection, selectionSize, wholeSelection } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { allocate, bytesOf, isTypedStorage, typedDType } from '../../../array/storage.js';
import type { ReadRequest, WriteRequest } from '../../../array/transfer.js';
import { type ChunkSink, ChunkWriter, type RawChunk } from '../../../chunks/index.js';
import { pause, run, type Steps } from '../../../steps.js';
import type { FilterInfo, VariableStore } from '../../../stores/store.js';
import type { Datatype } from '../datatype.js';
import { decodedDType, encodingOf } from '../values.js';
import type { Container } from './container.js';
import { ContiguousStorage } from './contiguous-storage.js';
import { ChunkedStorage, CompactStorage, type DataStorage } from './data-storage.js';
import { encodeElements } from './elements.js';
import { datasetMessages, type Message } from './messages.js';
import { usesHeap } from './relocate.js';

/** How a dataset's elements are stored. */
export interface DatasetPlan {
  readonly type: Datatype;
  /** `Infinity` along a dimension that grows. */
  readonly maxShape: readonly number[];
  readonly layout: 'contiguous' | 'compact' | 'chunked';
  readonly chunks?: readonly number[];
  readonly filters: readonly FilterInfo[];
  readonly significantBits?: number;
}

/** What stands where nothing is written: one value, zeros that the file states, or nothing that it promises. */
export type Fill = Storage | 'zeros' | 'none';

/** Zeros of more bytes go unstated, which HDF5 reads the same. */
const MAX_STATED_ZEROS = 4096;
/** How many strings or objects an awaited write encodes between two pauses. */
const ENCODED_AT_ONCE = 4096;

/** Writes one dataset's values, and reads them back. */
export class DatasetWriter implements VariableStore {
  readonly #storage: DataStorage;
  #chunkWriter: ChunkWriter | undefined;
  readonly #fillBytes: Uint8Array | undefined;
  /** Whether the fill value has objects in the heap. */
  readonly #fillPoints: boolean;
  readonly #isNumeric: boolean;

  constructor(
    private readonly container: Container,
    readonly plan: DatasetPlan,
    readonly fill: Fill,
  ) {
    const { type } = plan;
    const heapObjects = container.heap.added;
    this.#fillBytes = this.#encodeFill();
    this.#fillPoints = container.heap.added > heapObjects;
    this.#isNumeric = encodingOf(type) !== undefined;
    this.#storage = newStorage(container, plan, this.#maxShape);
  }

  /** Takes and gives numbers, or for other types the stored bytes of elements. */
  get raw(): Required<Pick<VariableStore, 'readSync' | 'read' | 'writeSync' | 'write'>> {
    return {
      readSync: (request) => this.#writer.readSync(this.#ranked(request)),
      read: (request, signal) => this.#writer.read(this.#ranked(request), signal),
      writeSync: (request) => this.#writeRawSync(this.#ranked(request)),
      write: (request, signal) => this.#writer.write(this.#ranked(request), signal),
    };
  }

  readSync(request: ReadRequest): void {
    const stored = this.#isNumeric ? request : this.rawRequest(request.selection);
    this.raw.readSync(stored);
    if (stored !== request) this.#decode(stored, request);
  }

  async read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    const stored = this.#isNumeric ? request : this.rawRequest(request.selection);
    await this.raw.read(stored, signal);
    if (stored !== request) this.#decode(stored, request);
  }

  writeSync(request: WriteRequest): void {
    this.#writeRawSync(this.#ranked(this.#encoded(request)));
  }

  async write(request: WriteRequest, signal?: AbortSignal): Promise<void> {
    const isLong = !this.#isNumeric && selectionSize(request.selection) > ENCODED_AT_ONCE;
    await this.raw.write(isLong ? await run(this.#encoding(request), signal) : this.#encoded(request), signal);
  }

  /** A request for elements as `raw` has them, with new storage. */
  rawRequest(selection: Selection): ReadRequest {
    const { type } = this.plan;
    const count = selectionSize(selection);
    const encoding = encodingOf(type);
    return { selection, into: encoding ? allocate(encoding.dtype, count) : allocate('uint8', count * type.size) };
  }

  /** Stores chunks that are already encoded. */
  putChunks(chunks: readonly RawChunk[]): void {
    this.#writer.putRaw(chunks);
  }

  /** Completes the data, once the buffer is flushed, and describes a dataset of this shape. */
  *completing(shape: readonly number[]): Steps<Message[]> {
    const fill = this.#fillBytes;
    const chunkBytes = sizeOf(this.#storage.chunkShape) * this.plan.type.size;
    let filled: Uint8Array | undefined;
    const blank = () => {
      filled ??= Buffer.alloc(chunkBytes, fill);
      return this.#unshared(filled);
    };
    if (this.#fillPoints && this.#storage instanceof ChunkedStorage)
      this.#storage.fillGaps(shape, blank, this.#allFilters);
    const nonZeroBlank = fill?.some((byte) => byte !== 0) ? blank : undefined;
    if (this.#storage instanceof ContiguousStorage) yield* this.#storage.filling(nonZeroBlank);
    if (this.#storage.writeIndex) yield* this.#storage.writeIndex();
    const layout = this.#storage.complete(nonZeroBlank);
    const { type, maxShape, filters } = this.plan;
    return datasetMessages({ type, shape, maxShape, filters, fill, layout });
  }

  /** Gives back the space of a dataset that the file will not have, once the buffer is flushed. */
  release(): void {
    this.#storage.release();
  }

  /** The pipeline sees a scalar as an array of one. */
  get #maxShape(): readonly number[] {
    return this.plan.maxShape.length > 0 ? this.plan.maxShape : [1];
  }

  #ranked<T extends { selection: Selection }>(request: T): T {
    return this.plan.maxShape.length > 0 ? request : { ...request, selection: { origin: [0], axes: [] } };
  }

  /** Made on first use: a contiguous dataset that is written whole needs none. */
  get #writer(): ChunkWriter {
    if (this.#chunkWriter) return this.#chunkWriter;
    const { type, filters, significantBits } = this.plan;
    const storage = this.#storage;
    const array = {
      chunkShape: storage.chunkShape,
      element: encodingOf(type) ?? type.size,
      fill: this.#fillBytes,
      filters: usesHeap(type) ? [] : filters,
      sink: usesHeap(type) ? this.#heapSink(storage) : storage,
      maxShape: this.#maxShape,
      significantBits,
    };
    this.#chunkWriter = new ChunkWriter(array, this.container.buffer);
    return this.#chunkWriter;
  }

  #writeRawSync(request: WriteRequest): void {
    const slabs = this.#asSlabs(request);
    if (!slabs) this.#writer.writeSync(request);
    else if (this.#chunkWriter) this.#chunkWriter.putRaw(slabs);
    else this.#storage.put(slabs);
  }

  #encodeFill(): Uint8Array | undefined {
    const { fill, plan } = this;
    if (typeof fill !== 'string') return encodeElements(this.container.heap, plan.type, fill, 1);
    return fill === 'zeros' && plan.type.size <= MAX_STATED_ZEROS ? new Uint8Array(plan.type.size) : undefined;
  }

  /** References to the heap are never filtered; where an older file names filters, each chunk says that it skips them. */
  #heapSink(storage: DataStorage): ChunkSink {
    return {
      put: (chunks) =>
        storage.put(
          chunks.map((chunk) => ({ ...chunk, bytes: this.#unshared(chunk.bytes), skipped: this.#allFilters })),
        ),
      get: (coordinates) => storage.get(coordinates),
    };
  }

  get #allFilters(): number {
    return 2 ** this.plan.filters.length - 1;
  }

  /** The slabs of a contiguous dataset that a write's values are as they stand, if they are. */
  #asSlabs({ selection, from, packing }: WriteRequest): RawChunk[] | undefined {
    const { type, significantBits } = this.plan;
    const encoding = encodingOf(type);
    const isAsStored =
      encoding?.bigEndian === HOST_IS_BIG_ENDIAN && isTypedStorage(from) && typedDType(from) === encoding.dtype;
    if (!isAsStored || packing || significantBits || !(this.#storage instanceof ContiguousStorage)) return undefined;
    return this.#storage.slabsOf(selection, bytesOf(from));
  }

  /** HDF5 frees the heap objects of an element that it writes over, so no two elements may share the fill's. */
  #unshared(chunk: Uint8Array): Uint8Array {
    const fill = this.#fillBytes;
    if (!fill || !this.#fillPoints) return chunk;
    const bytes = Buffer.from(chunk);
    for (let at = 0; at < bytes.length; at += fill.length) {
      if (holdsAt(bytes, at, fill)) bytes.set(this.#encodeFill() ?? [], at);
    }
    return bytes;
  }

  #encoded(request: WriteRequest): WriteRequest {
    if (this.#isNumeric) return request;
    const { selection, from } = request;
    return { selection, from: encodeElements(this.container.heap, this.plan.type, from, selectionSize(selection)) };
  }

  *#encoding({ selection, from }: WriteRequest): Steps<WriteRequest> {
    const { type } = this.plan;
    const count = selectionSize(selection);
    const bytes = allocate('uint8', count * type.size) as Uint8Array;
    for (let first = 0; first < count; first += ENCODED_AT_ONCE) {
      const values = from.slice(first, Math.min(count, first + ENCODED_AT_ONCE));
      bytes.set(encodeElements(this.container.heap, type, values), first * type.size);
      yield* pause();
    }
    return { selection, from: bytes };
  }

  #decode(stored: ReadRequest, request: ReadRequest): void {
    const { type } = this.plan;
    const storage = this.container.decode(type, stored.into as Uint8Array);
    const shape = [storage.length];
    gatherDense({ dtype: decodedDType(type), shape, storage }, { ...request, selection: wholeSelection(shape) });
  }
}

/** Most elements differ within a few bytes, which costs far less to see here than by a call of `Buffer.compare`. */
function holdsAt(bytes: Uint8Array, start: number, element: Uint8Array): boolean {
  for (let at = 0; at < element.length; at++) if (bytes[start + at] !== element[at]) return false;
  return true;
}

function newStorage({ file }: Container, { layout, chunks, type }: DatasetPlan, shape: readonly number[]): DataStorage {
  if (chunks) return new ChunkedStorage(file, chunks, type.size);
  if (layout === 'compact') return new CompactStorage(shape, sizeOf(shape) * type.size);
  return new ContiguousStorage(file, shape, type.size);
}
