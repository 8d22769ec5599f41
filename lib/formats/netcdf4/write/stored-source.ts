import { tiledBoxes } from '../../../array/indexing/boxes.js';
import { boxSelection, wholeSelection } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { ChunkedStore, type RawChunk } from '../../../chunks/index.js';
import { giveTurn, isTurnDue } from '../../../concurrency.js';
import { inContext, type NetcdfError } from '../../../errors.js';
import type { Variable } from '../../../model/variable.js';
import type { StoredValues, VariableStore } from '../../../stores/store.js';
import { MessageType, UNDEFINED } from '../../hdf5/constants.js';
import { readFillValue } from '../../hdf5/dataset-messages.js';
import { parseLayout } from '../../hdf5/layout-message.js';
import type { Hdf5Object } from '../../hdf5/object.js';
import { DecodingStore } from '../../hdf5/stores/decoding-store.js';
import { decodeElements } from '../../hdf5/values.js';
import type { Container } from '../../hdf5/write/container.js';
import { type DatasetPlan, DatasetWriter, type Fill } from '../../hdf5/write/dataset-writer.js';
import { relocate, usesHeap } from '../../hdf5/write/relocate.js';
import { isStoredInHdf5 } from '../stored-values.js';
import { isNetcdfDatatype } from './datatypes.js';

const BLOCK_BYTES = 4 * 2 ** 20;
/** These bound the work of one turn of the event loop. */
const BLOCK_CHUNKS = 2048;
const RELOCATED_ELEMENTS = 64;

/** A variable of an HDF5 file, whose elements go to a new file as they are stored: chunks are not decoded. */
export class StoredSource {
  /** What the file holds of it, which along an unlimited dimension may be less than its shape. */
  readonly extent: readonly number[];
  readonly #raw: VariableStore;

  constructor(
    readonly variable: Variable,
    private readonly dataset: Hdf5Object,
  ) {
    const { store } = variable;
    this.#raw = store instanceof DecodingStore ? store.raw : store;
    this.extent = dataset.dataspace.shape;
  }

  /** For a variable whose stored elements mean the same in a new netCDF-4 file. */
  static of(values: StoredValues): StoredSource | undefined {
    if (!isStoredInHdf5(values)) return undefined;
    const { variable, dataset } = values;
    const info = variable.storageInfo;
    if (!info || dataset.dataspace.isNull || !isNetcdfDatatype(dataset.datatype)) return undefined;
    // Past its extent a variable reads as fill, which chunks without a fill value do not hold.
    const isShort = String(dataset.dataspace.shape) !== String(variable.shape);
    const needsFetching = usesHeap(dataset.datatype) && dataset.file.source.isRemote;
    return (isShort && info.noFill) || needsFetching ? undefined : new StoredSource(variable, dataset);
  }

  /** Whether a dataset with this plan can take the elements as they are. */
  suits(plan: DatasetPlan): boolean {
    if (usesHeap(plan.type) || this.#hasChunksOf(plan)) return true;
    // Compounds need not become objects to be filtered anew, where the input's order suits the new chunks.
    const isInOrder = this.extent.length === 1 || String(plan.chunks) === String(this.#raw.info?.chunks);
    return this.#raw !== this.variable.store && plan.type.size === this.dataset.datatype.size && isInOrder;
  }

  /** A dataset with the stored type and fill value. */
  newDataset(container: Container, plan: DatasetPlan): DatasetWriter {
    return new DatasetWriter(container, { ...plan, type: this.dataset.datatype }, this.#fill());
  }

  /** Copies everything to a dataset from `newDataset`, in bounded memory: each `next()` blocks for one piece. */
  *copyInPieces(container: Container, to: DatasetWriter): Generator<void> {
    const chunked = this.#chunksFor(to.plan);
    for (const chunks of chunked?.rawChunksSync() ?? []) {
      to.putChunks(chunks);
      yield;
    }
    for (const selection of chunked ? [] : this.#blocks(to.plan)) {
      const request = to.rawRequest(selection);
      this.#raw.readSync(request);
      yield* this.#relocate(request.into as Uint8Array, container);
      to.raw.writeSync({ selection, from: request.into });
      yield;
    }
  }

  /** The same without blocking. It tells the share that is done. */
  async *copy(container: Container, to: DatasetWriter, signal?: AbortSignal): AsyncGenerator<number> {
    const share = (origin: readonly number[]) => (origin[0] ?? 0) / (this.extent[0] ?? 1);
    const chunked = this.#chunksFor(to.plan);
    for await (const chunks of chunked ? this.#rawChunks(chunked, signal) : []) {
      to.putChunks(chunks);
      yield share(chunks[0].coordinates) * (to.plan.chunks?.[0] ?? 1);
    }
    for (const selection of chunked ? [] : this.#blocks(to.plan)) {
      const request = to.rawRequest(selection);
      await this.#raw.read(request, signal).catch((error) => Promise.reject(this.#ofInput(error)));
      for (const _ of this.#relocate(request.into as Uint8Array, container)) if (isTurnDue()) await giveTurn();
      await to.raw.write({ selection, from: request.into }, signal);
      yield share(selection.origin);
    }
  }

  async *#rawChunks(store: ChunkedStore, signal: AbortSignal | undefined): AsyncGenerator<RawChunk[]> {
    try {
      yield* store.rawChunks(signal);
    } catch (error) {
      throw this.#ofInput(error);
    }
  }

  /** Carries over what elements point to, a few at a time, since each may be large. */
  *#relocate(elements: Uint8Array, { heap }: Container): Generator<void> {
    const { datatype, file } = this.dataset;
    const length = RELOCATED_ELEMENTS * datatype.size;
    for (let at = 0; usesHeap(datatype) && at < elements.length; at += length) {
      try {
        relocate(datatype, elements.subarray(at, at + length), file, heap);
      } catch (error) {
        throw inContext(error, {}).code === 'IO' ? error : this.#ofInput(error);
      }
      yield;
    }
  }

  #ofInput(error: unknown): NetcdfError {
    return inContext(error, this.variable.errorContext);
  }

  #hasChunksOf({ chunks, filters }: DatasetPlan): boolean {
    const { info } = this.#raw;
    const steps = (list: DatasetPlan['filters'] = []) =>
      list.map(({ id, parameters }) => `${id}(${parameters})`).join();
    return String(chunks) === String(info?.chunks) && steps(filters) === steps(info?.filters);
  }

  /** The store whose chunks a dataset with this plan can take without decoding. */
  #chunksFor(plan: DatasetPlan): ChunkedStore | undefined {
    const raw = this.#raw;
    return raw instanceof ChunkedStore && !usesHeap(this.dataset.datatype) && this.#hasChunksOf(plan) ? raw : undefined;
  }

  *#blocks({ chunks }: DatasetPlan) {
    const layout = parseLayout(this.dataset.requiredMessage(MessageType.layout, 'data layout'));
    const isEmpty = 'address' in layout && layout.address === UNDEFINED && !this.dataset.has(MessageType.externalFiles);
    if (isEmpty || this.extent.includes(0)) return;
    const smallestChunk = Math.min(
      ...[chunks, this.#raw.info?.chunks].map((shape) => (shape ? sizeOf(shape) : Infinity)),
    );
    const limit = Math.max(
      1,
      Math.min(Math.floor(BLOCK_BYTES / this.dataset.datatype.size), BLOCK_CHUNKS * smallestChunk),
    );
    for (const { origin, shape } of tiledBoxes(this.extent, limit, this.variable.tilesOf(wholeSelection(this.extent))))
      yield boxSelection(origin, shape);
  }

  #fill(): Fill {
    const { file, datatype } = this.dataset;
    const bytes = readFillValue(this.dataset, datatype.size);
    if (!bytes) return 'none';
    return bytes.every((byte) => byte === 0) ? 'zeros' : decodeElements(file, datatype, bytes);
  }
}
