import { isDeepStrictEqual } from 'node:util';
import { isNumeric } from '../../../array/dtype.js';
import { rowMajorBoxes, splitSelection } from '../../../array/indexing/boxes.js';
import { boxSelection, type Selection, selectionBounds, selectionSize } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { allocate } from '../../../array/storage.js';
import type { ReadRequest, WriteRequest } from '../../../array/transfer.js';
import { NetcdfError } from '../../../errors.js';
import { fillValueOf } from '../../../model/fill-value.js';
import { inPieces, SharedWork } from '../../../model/shared-work.js';
import type { Variable } from '../../../model/variable.js';
import { run, runSync, type Steps, step } from '../../../steps.js';
import type { RecordPlace, StorageInfo, StoredValues, VariableStore } from '../../../stores/store.js';
import { MessageType } from '../../hdf5/constants.js';
import { elementsOf } from '../../hdf5/dataset.js';
import { encodingOf } from '../../hdf5/values.js';
import type { Container } from '../../hdf5/write/container.js';
import type { DatasetPlan, Fill } from '../../hdf5/write/dataset-plan.js';
import { DatasetWriter } from '../../hdf5/write/dataset-writer.js';
import { isEncodable } from '../../hdf5/write/elements.js';
import type { Message } from '../../hdf5/write/messages.js';
import { usesHeap } from '../../hdf5/write/relocate.js';
import { fillOfStored, planForChange, planOfStored } from '../../hdf5/write/stored-dataset.js';
import { isWritableFilter } from './filter-plan.js';
import { StoredSource } from './stored-source.js';

const BLOCK_BYTES = 4 * 2 ** 20;

/** How many more writes a file's variables may remember between them. */
export interface HistoryBudget {
  left: number;
}

/** The values of one variable of a file that is being written. */
export class VariableData implements VariableStore {
  readonly unpacks = true;
  /** One past the last index that was written or committed, in each dimension. */
  readonly extent: number[];
  #dataset: DatasetWriter | undefined;
  /** In another file: values that have not been carried over yet. */
  #original: StoredSource | undefined;
  /** In this file: values that have not been changed yet. */
  #untouched: StoredSource | undefined;
  /** The variable, under each of its names. */
  readonly #names: Variable[];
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
    private plan: DatasetPlan,
    private readonly isFilled: boolean,
  ) {
    this.#names = [variable];
    this.extent = plan.maxShape.map((length) => (Number.isFinite(length) ? length : 0));
  }

  get info(): StorageInfo | undefined {
    if (this.#untouched) return this.#untouched.variable.storageInfo;
    const { layout, chunks, filters, type } = this.plan;
    const encoding = isNumeric(this.variable.dtype) ? encodingOf(type) : undefined;
    const byteOrder = encoding && (encoding.bigEndian ? 'big' : 'little');
    return { layout, byteOrder, noFill: !this.hasFill, ...(chunks && { chunks, filters }) };
  }

  /** Whether what is never written reads as a fill value. Values that point into the heap always do. */
  get hasFill(): boolean {
    if (this.#dataset) return this.#dataset.fill !== 'none';
    const stored = this.#original ?? this.#untouched;
    if (stored) return !stored.variable.storageInfo?.noFill;
    return this.isFilled || usesHeap(this.plan.type);
  }

  /** Whether the dataset can be made longer along an axis. */
  readonly canGrow = (axis: number): boolean => this.plan.maxShape[axis] === Infinity && !this.#refusal;

  readSync(request: ReadRequest): void {
    const original = this.#readableOriginal;
    if (original) original.gatherSync(request);
    else this.dataset.readSync(request);
  }

  async read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    const original = this.#readableOriginal;
    if (original) return original.gather(request, signal);
    if (this.#prepared || this.#hasMuchToPrepare) await this.#prepare();
    await this.dataset.read(request, signal);
  }

  writeSync(request: WriteRequest): void {
    this.#beginWrite(request.selection);
    this.dataset.writeSync(request);
    this.#noteWritten(request.selection);
  }

  async write(request: WriteRequest, signal?: AbortSignal): Promise<void> {
    this.#beginWrite(request.selection);
    if (this.#prepared || this.#hasMuchToPrepare) await this.#prepare();
    await this.dataset.write(request, signal);
    this.#noteWritten(request.selection);
  }

  /** Starts from the values of a variable of another file; they are copied when they are first needed. */
  startFrom(source: StoredSource): void {
    this.#original = source;
    this.#history = undefined;
    this.#grow(source.extent);
  }

  /** Goes on from the values that a dataset of this file has. */
  continueFrom(source: StoredSource): void {
    this.#untouched = source;
    this.#history = undefined;
    this.extent.splice(0, Infinity, ...elementsOf(source.dataset).shape);
  }

  /** Notes that another variable is the same dataset. */
  addName(variable: Variable): void {
    this.#names.push(variable);
    this.#grow(this.extent);
  }

  /** Goes on with the dataset of a copy in a new file. */
  continueAs(copy: VariableData): void {
    [this.container, this.plan, this.#dataset] = [copy.container, copy.plan, copy.#dataset];
    this.#untouched = undefined;
    this.#grow(copy.extent);
  }

  takeStored(values: StoredValues, report: (share: number) => void, place?: RecordPlace): Steps | undefined {
    const source = StoredSource.of(values);
    if (source && place) return this.#takeRecords(source, place, report);
    const hasOtherHeap = usesHeap(this.plan.type) && this.container.file.sizes.addressSize !== 8;
    if (!source?.suits(this.plan) || this.#untouched || hasOtherHeap) return undefined;
    this.#dataset = source.newDataset(this.container, this.plan);
    this.#history = undefined;
    this.#grow(source.variable.shape);
    return source.copying(this.container, this.#dataset, report);
  }

  /** Writes the fill that a short dataset reads as past its end, if it has none of its own to give once it is longer. */
  *padding(dim: number, end: number): Steps {
    const { dtype, shape } = this.variable;
    const start = this.extent[dim];
    if (this.hasFill || !isNumeric(dtype) || start >= end) return;
    const [fill] = fillValueOf(this.variable) as Float64Array;
    for (const box of rowMajorBoxes(shape.with(dim, end - start), this.#blockLength)) {
      const selection = boxSelection(box.origin.with(dim, box.origin[dim] + start), box.shape);
      const from = (allocate(dtype, sizeOf(box.shape)) as Float64Array).fill(fill);
      yield* step(
        () => this.writeSync({ selection, from }),
        (signal) => this.write({ selection, from }, signal),
      );
    }
  }

  /** The dataset, with all values in it and the fill value that the variable has now. */
  get dataset(): DatasetWriter {
    if (this.#untouched) this.#adopt(this.#untouched, Infinity);
    if (this.#hasMuchToPrepare) runSync(this.preparing());
    else if (!this.#dataset) this.#applyFill().next();
    return this.#dataset as DatasetWriter;
  }

  /** Does what must come before the buffer is flushed for a commit. */
  *preparingCommit(): Steps {
    if (!this.#untouched) yield* this.preparing();
  }

  /** Gives the dataset a shape, and returns those of its messages that differ from the last commit's. */
  *completing(shape: readonly number[]): Steps<Message[]> {
    if (this.#untouched && String(shape) === String(this.extent)) return [];
    this.#grow(shape);
    return yield* this.dataset.completing([...this.extent]);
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
  *releasing(): Steps {
    if (this.#dataset || (this.#untouched && !this.#refusal)) yield* this.dataset.releasing();
  }

  /** The reader's variable, while reads can go to it. That of another file keeps null strings, which users are not given. */
  get #readableOriginal(): Variable | undefined {
    if (this.#untouched && this.plan.layout === 'chunked') return this.#untouched.variable;
    const original = (this.#untouched ?? (usesHeap(this.plan.type) ? undefined : this.#original))?.variable;
    return original?.shape.every((length, dim) => length === this.variable.shape[dim]) ? original : undefined;
  }

  /** Why a dataset that the file had cannot be changed, if it cannot. */
  get #refusal(): string | undefined {
    if (!this.#untouched) return undefined;
    const { dataset, variable } = this.#untouched;
    if (!variable.storageInfo || dataset.has(MessageType.externalFiles))
      return 'its values lie in other datasets or files, or cannot be read';
    return isEncodable(dataset.datatype) && !dataset.dataspace.isNull ? undefined : 'we cannot write its HDF5 type';
  }

  get #blockLength(): number {
    return Math.max(1, Math.floor(BLOCK_BYTES / this.plan.type.size));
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

  #beginWrite(selection: Selection): void {
    if (this.#refusal) throw new NetcdfError('UNSUPPORTED', `its values cannot be changed: ${this.#refusal}`);
    this.#checkFilters();
    this.#checkRoom(selection);
    if (this.#untouched) this.#adopt(this.#untouched, selectionSize(selection));
  }

  /** @param count - how many elements are about to be written */
  #adopt({ dataset }: StoredSource, count: number): void {
    const plan = planForChange(
      dataset,
      { ...planOfStored(dataset), significantBits: this.plan.significantBits },
      count,
    );
    this.#dataset = new DatasetWriter(this.container, plan, fillOfStored(dataset), dataset);
    this.plan = plan;
    this.#untouched = undefined;
  }

  #takeRecords(source: StoredSource, place: RecordPlace, report: (share: number) => void): Steps | undefined {
    const { dim, at, count } = place;
    const ends = source.variable.shape.with(dim, at + count);
    const isBeside = (end: number, axis: number) => axis === dim || end === this.variable.shape[axis];
    if (!this.canGrow(dim) || at < this.extent[dim] || !ends.every(isBeside)) return undefined;
    const work = source.copyingRecords(this.dataset, place, report);
    if (!work) return undefined;
    this.#history = undefined;
    this.#grow(ends);
    return work;
  }

  /** In plain HDF5, a dataset need not be able to grow as far as its dimension. */
  #checkRoom(selection: Selection): void {
    const { maxShape } = this.plan;
    const { dimensions } = this.variable;
    const isLimited = (limit: number, dim: number) =>
      limit < (dimensions[dim].isUnlimited ? Infinity : dimensions[dim].length);
    if (!maxShape.some(isLimited)) return;
    const dim = selectionBounds(selection).high.findIndex((index, axis) => index >= maxShape[axis]);
    if (dim < 0) return;
    const reason = `its HDF5 dataset was not made to grow past ${maxShape[dim]} along "${dimensions[dim].name}"`;
    throw new NetcdfError('UNSUPPORTED', reason, this.variable.errorContext);
  }

  #checkFilters(): void {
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
    for (const written of this.#history ?? []) {
      for (const selection of splitSelection(written, this.#blockLength)) {
        const request = old.rawRequest(selection);
        old.raw.readSync(request);
        dataset.raw.writeSync({ selection, from: request.into });
        yield;
      }
    }
    runSync(old.releasing());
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
    for (const { dimensions } of this.#names) {
      dimensions.forEach((dimension, dim) => {
        this.extent[dim] = Math.max(this.extent[dim], ends[dim]);
        if (ends[dim] > dimension.length) dimension.setLength(ends[dim]);
      });
    }
  }
}
