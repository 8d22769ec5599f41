import { gatherDense, HOST_IS_BIG_ENDIAN } from '../../../array/gather.js';
import { type Selection, selectionSize, wholeSelection } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { allocate, bytesOf, isTypedStorage, typedDType } from '../../../array/storage.js';
import type { ReadRequest, WriteRequest } from '../../../array/transfer.js';
import { decodeBytes } from '../../../chunks/decode-bytes.js';
import { type ChunkSink, ChunkWriter, type RawChunk } from '../../../chunks/index.js';
import { pause, run, runSync, type Steps } from '../../../steps.js';
import type { VariableStore } from '../../../stores/store.js';
import { readFillValue } from '../dataset-messages.js';
import type { Hdf5Object } from '../object.js';
import { decodedDType, encodingOf } from '../values.js';
import { ChunkedStorage } from './chunked-storage.js';
import { ContiguousStorage } from './contiguous-storage.js';
import type { DataStorage } from './data-storage.js';
import type { DataStore, DatasetPlan, Fill } from './dataset-plan.js';
import { encodeElements } from './elements.js';
import { datasetMessages, dataspaceMessage, layoutMessage, type Message, type StoredLayout } from './messages.js';
import { holdsReferences } from './references.js';
import { usesHeap } from './relocate.js';
import { storageFor } from './stored-dataset.js';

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
  #committedShape: readonly number[] | undefined;

  /** @param stored - the dataset of the file that this one goes on from */
  constructor(
    private readonly container: DataStore,
    readonly plan: DatasetPlan,
    readonly fill: Fill,
    stored?: Hdf5Object,
  ) {
    const { type } = plan;
    const heapObjects = container.heap.added;
    this.#fillBytes = this.#encodeFill();
    this.#fillPoints = container.heap.added > heapObjects;
    this.#isNumeric = encodingOf(type) !== undefined;
    this.#storage = storageFor(container.file, plan, stored);
    this.#committedShape = stored?.dataspace.shape;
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

  /** Whether chunks of a stored dataset, which leave gaps where they hold its fill value, mean the same here. */
  hasFillOf(dataset: Hdf5Object): boolean {
    const { size } = this.plan.type;
    const [own, other] = [this.#fillBytes, readFillValue(dataset, size)].map((fill) => fill ?? new Uint8Array(size));
    return Buffer.compare(own, other) === 0;
  }

  /** Completes the data, once the buffer is flushed, and gives the messages that differ from the last commit's. */
  *completing(shape: readonly number[]): Steps<Message[]> {
    const before = this.#committedShape;
    const isResized = String(before) !== String(shape);
    if (before && !isResized && !this.#storage.isChanged) return [];
    const fill = this.#fillBytes;
    const chunkBytes = sizeOf(this.#storage.chunkShape) * this.plan.type.size;
    let filled: Uint8Array | undefined;
    const blank = () => {
      filled ??= Buffer.alloc(chunkBytes, fill);
      return this.#unshared(filled);
    };
    if (this.#fillPoints && this.#storage instanceof ChunkedStorage)
      this.#storage.fillGaps(shape, blank, this.#allFilters);
    const layout = yield* this.#storage.completing(shape, fill?.some((byte) => byte !== 0) ? blank : undefined);
    this.#committedShape = shape;
    const { type, maxShape, filters } = this.plan;
    const { sizes } = this.container.file;
    if (!before)
      return datasetMessages({ type, shape, maxShape, filters, fill, layout: layout as StoredLayout }, sizes);
    const resized = isResized ? [dataspaceMessage({ shape, maxShape }, sizes)] : [];
    return layout ? [...resized, layoutMessage(layout, sizes)] : resized;
  }

  /** Gives back the space of a dataset that the file will not have, once the buffer is flushed. */
  releasing(): Steps {
    return this.#storage.releasing();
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
    const skipsFilters = usesHeap(type) || holdsReferences(type);
    const array = {
      chunkShape: storage.chunkShape,
      element: encodingOf(type) ?? type.size,
      fill: this.#fillBytes,
      filters: skipsFilters ? [] : filters,
      sink: skipsFilters ? this.#unfilteredSink(storage) : storage,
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
    if (typeof fill === 'object' && 'stored' in fill) return fill.stored;
    if (typeof fill !== 'string') return encodeElements(this.container.heap, plan.type, fill, 1);
    return fill === 'zeros' && plan.type.size <= MAX_STATED_ZEROS ? new Uint8Array(plan.type.size) : undefined;
  }

  /** We filter no references. Where a file names filters for them, each chunk of ours says that it skips them. */
  #unfilteredSink(storage: DataStorage): ChunkSink {
    return {
      put: (chunks) =>
        storage.put(
          chunks.map((chunk) => ({ ...chunk, bytes: this.#unshared(chunk.bytes), skipped: this.#allFilters })),
        ),
      get: (coordinates) => {
        const chunk = storage.get(coordinates);
        const applied = this.plan.filters.filter((_, n) => chunk && !((chunk.skipped >>> n) & 1));
        return chunk && applied.length > 0
          ? { ...chunk, bytes: runSync(decodeBytes(applied, [chunk.bytes]))[0] }
          : chunk;
      },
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
