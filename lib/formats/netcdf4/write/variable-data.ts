import { isDeepStrictEqual } from 'node:util';
import { isNumeric } from '../../../array/dtype.js';
import { splitSelection } from '../../../array/indexing/boxes.js';
import { type Selection, selectionBounds } from '../../../array/indexing/selection.js';
import type { ReadRequest, WriteRequest } from '../../../array/transfer.js';
import { NetcdfError } from '../../../errors.js';
import { fillValueOf } from '../../../model/fill-value.js';
import { inPieces, SharedWork } from '../../../model/shared-work.js';
import type { Variable } from '../../../model/variable.js';
import { run, runSync, type Steps } from '../../../steps.js';
import type { RecordPlace, StorageInfo, StoredValues, VariableStore } from '../../../stores/store.js';
import { encodingOf } from '../../hdf5/values.js';
import type { Container } from '../../hdf5/write/container.js';
import { type DatasetPlan, DatasetWriter, type Fill } from '../../hdf5/write/dataset-writer.js';
import { usesHeap } from '../../hdf5/write/relocate.js';
import { isWritableFilter } from './filter-plan.js';
import { StoredSource } from './stored-source.js';

const REPLAY_BYTES = 4 * 2 ** 20;

/** How many more writes a file's variables may remember between them. */
export interface HistoryBudget {
  left: number;
}

/** The values of one variable of a file that is being written. */
export class VariableData implements VariableStore {
  readonly unpacks = true;
  /** One past the last index that was written, in each dimension. */
  readonly extent: number[];
  #dataset: DatasetWriter | undefined;
  /** In the file that is being updated: values that have not been carried over yet. */
  #original: StoredSource | undefined;
  /** What was written, so that a `_FillValue` that comes late can still go everywhere else. */
  #history: Selection[] | undefined = [];
  #fillAttribute: unknown;
  readonly #preparation = new SharedWork();
  /** Awaited calls all wait for this one, and so keep their order. */
  #prepared: Promise<void> | undefined;

  constructor(
    private readonly variable: Variable,
    private container: Container,
    private readonly budget: HistoryBudget,
    readonly plan: DatasetPlan,
    private readonly isFilled: boolean,
  ) {
    this.extent = plan.maxShape.map((length) => (Number.isFinite(length) ? length : 0));
  }

  get info(): StorageInfo {
    const { layout, chunks, filters, type } = this.plan;
    const encoding = isNumeric(this.variable.dtype) ? encodingOf(type) : undefined;
    const byteOrder = encoding && (encoding.bigEndian ? 'big' : 'little');
    return { layout, byteOrder, noFill: !this.hasFill, ...(chunks && { chunks, filters }) };
  }

  /** Whether what is never written reads as a fill value. Values that point into the heap always do. */
  get hasFill(): boolean {
    if (this.#dataset) return this.#dataset.fill !== 'none';
    if (this.#original) return !this.#original.variable.storageInfo?.noFill;
    return this.isFilled || usesHeap(this.plan.type);
  }

  readSync(request: ReadRequest): void {
    if (this.#isStillOriginal) this.#original?.variable.gatherSync(request);
    else this.dataset.readSync(request);
  }

  async read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    if (this.#isStillOriginal) return this.#original?.variable.gather(request, signal);
    if (this.#prepared || this.#hasMuchToPrepare) await this.#prepare();
    await this.dataset.read(request, signal);
  }

  writeSync(request: WriteRequest): void {
    this.#checkWritable();
    this.dataset.writeSync(request);
    this.#noteWritten(request.selection);
  }

  async write(request: WriteRequest, signal?: AbortSignal): Promise<void> {
    this.#checkWritable();
    if (this.#prepared || this.#hasMuchToPrepare) await this.#prepare();
    await this.dataset.write(request, signal);
    this.#noteWritten(request.selection);
  }

  /** Starts from the values of a variable that the file had; they are copied when they are first needed. */
  startFrom(source: StoredSource): void {
    this.#original = source;
    this.#history = undefined;
    this.#grow(source.extent);
  }

  /** Goes on in a new file, to which the values are copied from the one that has just been committed. */
  moveTo(container: Container, committed: StoredSource): void {
    this.container = container;
    this.#dataset = undefined;
    this.#original = committed;
  }

  takeStored(values: StoredValues, report: (share: number) => void, place?: RecordPlace): Steps | undefined {
    if (place) return undefined;
    const source = StoredSource.of(values);
    if (!source?.suits(this.plan)) return undefined;
    this.#dataset = source.newDataset(this.container, this.plan);
    this.#history = undefined;
    this.#grow(source.variable.shape);
    return source.copying(this.container, this.#dataset, report);
  }

  /** The dataset, with all values in it and the fill value that the variable has now. */
  get dataset(): DatasetWriter {
    if (this.#hasMuchToPrepare) runSync(this.preparing());
    else if (!this.#dataset) this.#applyFill().next();
    return this.#dataset as DatasetWriter;
  }

  /** Does the work that `dataset` would. */
  *preparing(): Steps {
    while (!this.#isReady) {
      if (!this.#preparation.isUnderWay)
        this.#preparation.start(this.#original ? this.#carryOver(this.#original) : this.#applyFill());
      yield* this.#preparation.finishing();
    }
  }

  /** Gives back the space of a variable that was removed, once the buffer is flushed. */
  release(): void {
    this.#dataset?.release();
  }

  /** Whether a read can go to the old file. That keeps null strings, which users are not given. */
  get #isStillOriginal(): boolean {
    if (!this.#original || usesHeap(this.plan.type)) return false;
    return this.#original.variable.shape.every((length, dim) => length === this.variable.shape[dim]);
  }

  get #isReady(): boolean {
    if (!this.#dataset || this.#preparation.isUnderWay) return false;
    return !this.#history || this.variable.findAttribute('_FillValue') === this.#fillAttribute;
  }

  get #hasMuchToPrepare(): boolean {
    return !this.#isReady && (this.#original ?? this.#dataset) !== undefined;
  }

  #prepare(): Promise<void> {
    this.#prepared ??= run(this.preparing()).finally(() => {
      this.#prepared = undefined;
    });
    return this.#prepared;
  }

  #checkWritable(): void {
    const filter = this.plan.filters.find((candidate) => !isWritableFilter(candidate));
    if (filter && !usesHeap(this.plan.type))
      throw new NetcdfError('UNSUPPORTED', `values cannot be written through filter ${filter.id} (${filter.name})`);
  }

  *#carryOver(source: StoredSource): Generator<void> {
    const dataset = source.newDataset(this.container, this.plan);
    yield* inPieces(source.copying(this.container, dataset));
    this.#dataset = dataset;
    this.#original = undefined;
  }

  /** Makes a dataset with the present fill value, unless there is one, and gives it what was written to the old one. */
  *#applyFill(): Generator<void> {
    const attribute = this.variable.findAttribute('_FillValue');
    const fill: Fill = this.hasFill ? (fillValueOf(this.variable) ?? 'zeros') : 'none';
    const old = this.#dataset;
    if (!old || !isDeepStrictEqual(fill, old.fill)) {
      const dataset = new DatasetWriter(this.container, this.plan, fill);
      if (old) yield* this.#replay(old, dataset);
      this.#dataset = dataset;
    }
    this.#fillAttribute = attribute;
  }

  *#replay(old: DatasetWriter, dataset: DatasetWriter): Generator<void> {
    this.container.buffer.flushSync();
    const limit = Math.max(1, Math.floor(REPLAY_BYTES / this.plan.type.size));
    for (const written of this.#history ?? []) {
      for (const selection of splitSelection(written, limit)) {
        const request = old.rawRequest(selection);
        old.raw.readSync(request);
        dataset.raw.writeSync({ selection, from: request.into });
        yield;
      }
    }
    old.release();
  }

  #noteWritten(selection: Selection): void {
    if (this.variable.isUnlimited) this.#grow(selectionBounds(selection).high.map((index) => index + 1));
    if (!this.#history) return;
    const cost = selection.axes.reduce((sum, axis) => sum + ('moves' in axis ? axis.moves.length / 16 : 0), 1);
    if (cost > this.budget.left) this.#history = undefined;
    else this.budget.left -= cost;
    this.#history?.push({ origin: [...selection.origin], axes: selection.axes });
  }

  #grow(ends: readonly number[]): void {
    this.variable.dimensions.forEach((dimension, dim) => {
      this.extent[dim] = Math.max(this.extent[dim], ends[dim]);
      if (ends[dim] > dimension.length) dimension.setLength(ends[dim]);
    });
  }
}
