import { isFloat, type Value } from '../../../array/dtype.js';
import { type Box, splitSelection } from '../../../array/indexing/boxes.js';
import { type Selection, selectionBounds, selectionSize } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import { allocate } from '../../../array/storage.js';
import type { ReadRequest, WriteRequest } from '../../../array/transfer.js';
import type { ChunkedStore } from '../../../chunks/index.js';
import { areStoredChunks, encodeAlike, storedChunksOf } from '../../../chunks/stored-chunks.js';
import { NetcdfError } from '../../../errors.js';
import type { AtomicType } from '../../../model/types.js';
import type { Variable } from '../../../model/variable.js';
import { type Steps, step } from '../../../steps.js';
import type { RecordPlace, StorageInfo, StoredValues, VariableStore } from '../../../stores/store.js';
import { maxShapeOf } from '../../chunk-shapes.js';
import { SIGNIFICANT_BITS } from '../../provider-writer.js';
import type { JsonObject } from '../json.js';
import { version2Node, version3Node, type ZarrArray } from '../metadata.js';
import { type ArrayPlan, arrayDocument } from './array-plan.js';
import { ArrayValues } from './array-values.js';
import { fillJson, missingByDefault, newFillJson, statedFill, unwrittenValue } from './fill-values.js';
import { copyingObjects, removingObjects } from './objects.js';
import type { OpenStore } from './open-store.js';
import { pathOf } from './stored-model.js';

/** How many writes an array remembers, for the sake of a `_FillValue` that comes after them. */
const REMEMBERED_WRITES = 2 ** 15;
const REPLAYED_AT_ONCE = 2 ** 20;
/** Where an array's chunks wait while it is written again. Readers leave hidden folders alone. */
const REFILL_PATH = '.netcdf-refill';

/** The values of one variable of a store that is being written. */
export class ArrayData implements VariableStore {
  readonly info: StorageInfo | undefined;
  readonly unpacks: boolean;
  readonly #variable: Variable;
  readonly #store: OpenStore;
  readonly #original: Variable | undefined;
  /** Present until the store has the array's metadata. */
  #plan: ArrayPlan | undefined;
  #values: ArrayValues | undefined;
  /** What was written to a new array, unless that is too much to remember. */
  #history: Selection[] | undefined = [];
  /** How far this writer has made sure that what was not written is missing. */
  #filled: number[] = [];

  /** A new variable has a plan, and one that the store had has an original. */
  constructor(
    variable: Variable,
    store: OpenStore,
    info: StorageInfo | undefined,
    { plan, original }: { readonly plan?: ArrayPlan; readonly original?: Variable },
  ) {
    this.#original = original;
    this.info = info;
    this.unpacks = variable.dtype !== 'string';
    this.#variable = variable;
    this.#store = store;
    this.#plan = plan;
  }

  /** Where the chunks of a new array lie, once it has been used. */
  get path(): string | undefined {
    return this.#values?.array.path;
  }

  readSync(request: ReadRequest): void {
    this.#store.runSync(this.#reading(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return this.#store.run(this.#reading(request), signal);
  }

  writeSync(request: WriteRequest): void {
    this.#store.runSync(this.#writing(request));
  }

  write(request: WriteRequest, signal?: AbortSignal): Promise<void> {
    return this.#store.run(this.#writing(request), signal);
  }

  takeStored(values: StoredValues, _report: unknown, place?: RecordPlace): Steps | undefined {
    const own = place && this.#original && storedChunksOf(this.#original.store)?.store.array;
    if (!own || !areStoredChunks(values) || !encodeAlike(own, values.store.array)) return undefined;
    const { dim, first, count, at } = place;
    const isAligned = first % own.chunkShape[dim] === 0 && at % own.chunkShape[dim] === 0;
    const leavesGap = this.#gapsUpTo(this.#variable.shape.with(dim, at)).length > 0;
    if (!isAligned || leavesGap || first + count !== values.store.array.shape[dim]) return undefined;
    return step(
      () => this.#store.runSync(this.#takingChunks(values.store, place)),
      (signal) => this.#store.run(this.#takingChunks(values.store, place), signal),
    );
  }

  /** Writes what a commit needs besides the values that were given. */
  *preparing(): Steps {
    const hasWork = this.#plan ? this.#values !== undefined : this.#gapsUpTo(this.#variable.shape).length > 0;
    if (hasWork) yield* this.#fillingGaps(yield* this.#opening());
  }

  /** Stores what waits outside the write buffer, which must have been flushed. */
  *flushing(): Steps {
    yield* this.#values?.flushing() ?? [];
  }

  /** The document of a new array, all of whose chunks have been stored. */
  newDocument(): JsonObject {
    const plan = this.#plan as ArrayPlan;
    const { shape } = this.#variable;
    const count = sizeOf(shape.map((length, dim) => Math.ceil(length / plan.chunks[dim])));
    const hasGaps = (this.#values?.sink.written.size ?? 0) < count;
    return arrayDocument(plan, shape, newFillJson(this.#variable, plan, hasGaps));
  }

  /** Goes on as an array that the store has, and that others may change. */
  noteCommitted(): void {
    this.#plan = undefined;
    this.#values = undefined;
    this.#history = undefined;
    this.#filled = [];
  }

  *#reading(request: ReadRequest): Steps {
    const values = yield* this.#opening();
    yield* this.#fillingGaps(values);
    yield* values.elements.reading(request);
  }

  *#writing(request: WriteRequest): Steps {
    const { selection } = request;
    const { dimensions } = this.#variable;
    const values = yield* this.#opening();
    const { low, high } = selectionBounds(selection);
    const shape = dimensions.map(({ length }, dim) => Math.max(length, high[dim] + 1));
    for (const [dim, dimension] of dimensions.entries())
      if (shape[dim] > dimension.length) yield* this.#store.preparingGrowth(dimension, low[dim]);
    const gaps = this.#gapsUpTo(shape);
    const isCovered = (gap: Box) => covers(selection, low, high, gap);
    for (const gap of gaps) if (!isCovered(gap)) yield* this.#filling(values, gap);
    yield* values.elements.writing(request);
    this.#filled = shape;
    // The lengths change only now, so that a write that is refused changes nothing.
    for (const [dim, dimension] of dimensions.entries()) dimension.setLength(Math.max(dimension.length, shape[dim]));
    this.#remember(selection);
  }

  *#takingChunks(source: ChunkedStore, { dim, first, count, at }: RecordPlace): Steps {
    const dimension = this.#variable.dimensions[dim];
    const { sink } = yield* this.#opening();
    yield* this.#store.preparingGrowth(dimension, at);
    const length = source.array.chunkShape[dim];
    for (const cursor = source.rawChunks(); !cursor.done; ) {
      const wanted = (yield* cursor.next()).filter(({ coordinates }) => coordinates[dim] * length >= first);
      const moved = (coordinates: readonly number[]) => coordinates.with(dim, coordinates[dim] + (at - first) / length);
      yield* sink.putting(wanted.map((chunk) => ({ ...chunk, coordinates: moved(chunk.coordinates) })));
    }
    this.#filled = this.#variable.shape.with(dim, at + count);
    dimension.setLength(Math.max(dimension.length, at + count));
  }

  /** What the dimensions have gained since the last commit, and this writer has not yet dealt with. */
  #gapsUpTo(shape: readonly number[]): Box[] {
    if (this.#plan) return [];
    const { model } = this.#store;
    const known = this.#variable.dimensions.map((each, dim) =>
      Math.max(model.storedLength(each), this.#filled[dim] ?? 0),
    );
    return shape.flatMap((length, dim) => {
      if (length <= known[dim]) return [];
      const gap = { origin: known.map(() => 0).with(dim, known[dim]), shape: known.with(dim, length - known[dim]) };
      known[dim] = length;
      return gap;
    });
  }

  *#fillingGaps(values: ArrayValues): Steps {
    const { shape } = this.#variable;
    for (const gap of this.#gapsUpTo(shape)) yield* this.#filling(values, gap);
    this.#filled = [...shape];
  }

  /** Makes a box missing, unless an absent chunk is. In xarray's stores of version 3, that often holds 0. */
  *#filling(values: ArrayValues, gap: Box): Steps {
    const hasNoFill = (values.array.document.fill_value ?? null) === null;
    const usual = hasNoFill && this.#store.fillsByDefault ? missingByDefault(values.dtype as AtomicType) : undefined;
    const missing = statedFill(this.#variable) ?? usual ?? (hasNoFill && values.dtype === 'string' ? '' : undefined);
    if (missing !== undefined && (hasNoFill || !isSame(values.fill, missing))) yield* values.filling(gap, missing);
  }

  #remember(selection: Selection): void {
    if (this.#history?.length === REMEMBERED_WRITES) this.#history = undefined;
    this.#history?.push({ origin: [...selection.origin], axes: selection.axes });
  }

  *#opening(): Steps<ArrayValues> {
    yield* this.#store.beginning();
    const plan = this.#plan;
    if (!plan) this.#values ??= yield* this.#openingStored();
    else if (!this.#values) {
      const path = pathOf(this.#variable);
      yield* this.#store.claiming(path);
      this.#values = this.#newValues(plan, path, unwrittenValue(this.#variable, plan));
    } else if (this.#history && !isSame(this.#values.fill, unwrittenValue(this.#variable, plan))) {
      this.#values = yield* this.#refilling(plan, this.#values);
    }
    return this.#values as ArrayValues;
  }

  *#openingStored(): Steps<ArrayValues> {
    const variable = this.#variable;
    const array = yield* this.#store.documents.node(this.#store.model.storedPath(variable));
    if (array?.kind !== 'array' || array.shape.length !== variable.rank)
      throw new NetcdfError('CORRUPT', 'its own metadata is gone, or differs from the consolidated metadata');
    const significantBits = isFloat(variable.dtype) ? variable.findAttribute(SIGNIFICANT_BITS)?.number : undefined;
    const values = new ArrayValues(array, this.#store, {
      maxShape: maxShapeOf(variable),
      isShared: true,
      significantBits,
    });
    if (values.dtype === variable.dtype) return values;
    throw new NetcdfError('CORRUPT', 'its own metadata gives it another type than the consolidated metadata');
  }

  #newValues(plan: ArrayPlan, path: string, fill: Value, isShared = false): ArrayValues {
    const variable = this.#variable;
    const document = arrayDocument(plan, variable.shape, fillJson(fill, plan.type));
    const array = plan.version === 2 ? version2Node(path, 'array', document) : version3Node(path, document);
    const settings = { maxShape: maxShapeOf(variable), isShared, significantBits: plan.significantBits };
    return new ArrayValues(array as ZarrArray, this.#store, settings);
  }

  /** Writes an array again, with the fill value that it has been given since. */
  *#refilling(plan: ArrayPlan, old: ArrayValues): Steps<ArrayValues> {
    const { storage, buffer } = this.#store;
    const { path } = old.array;
    yield* buffer.storeAll();
    yield* old.flushing();
    yield* removingObjects(storage, REFILL_PATH);
    yield* copyingObjects(storage, path, REFILL_PATH);
    yield* removingObjects(storage, path);
    const from = this.#newValues(plan, REFILL_PATH, old.fill, true);
    const to = this.#newValues(plan, path, unwrittenValue(this.#variable, plan));
    for (const written of this.#history ?? []) {
      for (const selection of splitSelection(written, REPLAYED_AT_ONCE)) {
        const values = allocate(old.dtype, selectionSize(selection));
        yield* from.elements.reading({ selection, into: values });
        yield* to.elements.writing({ selection, from: values });
      }
    }
    yield* removingObjects(storage, REFILL_PATH);
    return to;
  }
}

/** Whether a selection, which has these bounds, writes every element of a box. */
function covers(
  selection: Selection,
  low: readonly number[],
  high: readonly number[],
  { origin, shape }: Box,
): boolean {
  const isDense = selection.axes.every((axis) => axis.length === 1 || ('step' in axis && Math.abs(axis.step) === 1));
  return isDense && origin.every((start, dim) => low[dim] <= start && high[dim] >= start + shape[dim] - 1);
}

/** The zero of a 64-bit array may be given as a number. */
function isSame(a: Value, b: Value): boolean {
  return Object.is(a, b) || (a === 0n && b === 0);
}
