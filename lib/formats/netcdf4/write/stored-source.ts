import { isDeepStrictEqual } from 'node:util';
import { tiledBoxes } from '../../../array/indexing/boxes.js';
import { boxSelection, wholeSelection } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { ChunkedStore, type RawChunk } from '../../../chunks/index.js';
import { inContext } from '../../../errors.js';
import { inContextOf } from '../../../model/in-context.js';
import type { Variable } from '../../../model/variable.js';
import { pause, type Steps, step } from '../../../steps.js';
import type { RecordPlace, StoredValues, VariableStore } from '../../../stores/store.js';
import type { Hdf5Object } from '../../hdf5/object.js';
import { DecodingStore } from '../../hdf5/stores/decoding-store.js';
import type { Container } from '../../hdf5/write/container.js';
import type { DatasetPlan } from '../../hdf5/write/dataset-plan.js';
import { DatasetWriter } from '../../hdf5/write/dataset-writer.js';
import { relocate, usesHeap } from '../../hdf5/write/relocate.js';
import { fillOfStored, isUnwritten } from '../../hdf5/write/stored-dataset.js';
import { SIGNIFICANT_BITS } from '../../provider-writer.js';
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
  readonly variable: Variable;
  readonly dataset: Hdf5Object;
  readonly #raw: VariableStore;

  constructor(variable: Variable, dataset: Hdf5Object) {
    this.variable = variable;
    this.dataset = dataset;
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
    return new DatasetWriter(container, { ...plan, type: this.dataset.datatype }, fillOfStored(this.dataset));
  }

  /**
   * Copies everything to a dataset from `newDataset`, in bounded memory.
   * @param report - is told the share that is done
   */
  *copying(container: Container, to: DatasetWriter, report?: (share: number) => void): Steps {
    const reached = (row = 0) => report?.(row / (this.extent[0] ?? 1));
    const chunked = this.#chunksFor(to.plan);
    if (chunked) return yield* this.#copyingChunks(chunked, to, reached);
    for (const selection of this.#blocks(to.plan)) {
      const read = to.rawRequest(selection);
      const write = { selection, from: read.into };
      const reading = step(
        () => this.#raw.readSync(read),
        (signal) => this.#raw.read(read, signal),
      );
      yield* inContextOf(this.variable, reading);
      yield* this.#relocating(read.into as Uint8Array, container);
      yield* step(
        () => to.raw.writeSync(write),
        (signal) => to.raw.write(write, signal),
      );
      reached(selection.origin[0]);
    }
  }

  /** The work of adding some of the records to a dataset as the chunks that they are, if they are whole ones of its. */
  copyingRecords(to: DatasetWriter, { dim, first, count, at }: RecordPlace, report: (share: number) => void) {
    const { plan } = to;
    const store = this.#chunksFor(plan);
    const length = plan.chunks?.[dim] ?? 0;
    const end = first + count;
    const isWhole = first % length === 0 && at % length === 0 && (end % length === 0 || end >= this.extent[dim]);
    const bits = this.variable.findAttribute(SIGNIFICANT_BITS)?.number;
    const isAlike = isDeepStrictEqual(plan.type, this.dataset.datatype) && (plan.significantBits ?? bits) === bits;
    if (!store || !isWhole || !isAlike || !to.hasFillOf(this.dataset)) return undefined;
    const moved = ({ coordinates, ...chunk }: RawChunk) => {
      const start = coordinates[dim] * length;
      return start >= first && start < end
        ? { ...chunk, coordinates: coordinates.with(dim, (start - first + at) / length) }
        : [];
    };
    return this.#copyingChunks(store, to, (row) => report(row / this.extent[0]), moved);
  }

  *#copyingChunks(
    store: ChunkedStore,
    to: DatasetWriter,
    reached: (row: number) => void,
    moved: (chunk: RawChunk) => RawChunk | RawChunk[] = (chunk) => chunk,
  ): Steps {
    for (const cursor = store.rawChunks(); !cursor.done; ) {
      const chunks = yield* inContextOf(this.variable, cursor.next());
      if (chunks.length === 0) continue;
      to.putChunks(chunks.flatMap(moved));
      reached(chunks[0].coordinates[0] * (to.plan.chunks?.[0] ?? 1));
    }
  }

  /** Carries over what elements point to, a few at a time, since each may be large. */
  *#relocating(elements: Uint8Array, { heap }: Container): Steps {
    const { datatype, file } = this.dataset;
    const length = RELOCATED_ELEMENTS * datatype.size;
    for (let at = 0; usesHeap(datatype) && at < elements.length; at += length) {
      try {
        relocate(datatype, elements.subarray(at, at + length), file, heap);
      } catch (error) {
        throw inContext(error, {}).code === 'IO' ? error : inContext(error, this.variable.errorContext);
      }
      yield* pause();
    }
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
    if (isUnwritten(this.dataset) || this.extent.includes(0)) return;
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
}
