import { setImmediate as nextTurn } from 'node:timers/promises';
import { describeValue, inContext, invalidArgument, NetcdfError, throwIfAborted } from '../errors.js';
import { checkOptions } from '../options.js';
import { run, runSync, type Steps } from '../steps.js';
import { AbstractAccessor } from './accessor.js';
import { type Block, type BlockOptions, readBlocks, readBlocksSync } from './blocks.js';
import {
  copyOfList,
  destinationFor,
  filledPart,
  type ReadOptions,
  type ReadSyncOptions,
  readInto,
  selectPoints,
} from './bulk.js';
import { checkConvertible, convertValue, valuesToWrite } from './convert.js';
import { checkDType, type DType, isTyped, type Storage, type Value } from './dtype.js';
import { gatherDense, type PlacedValues, storedFormOf } from './gather.js';
import type { MultiArrayImpl, MultiArrayProxy } from './index.js';
import type { Tile } from './indexing/boxes.js';
import { Section, type SectionLike } from './indexing/section.js';
import { boxSelection, forEachIndex, type Selection, selectionSize, wholeSelection } from './indexing/selection.js';
import { type Index, sizeOf } from './indexing/shape.js';
import { ConcreteIndexMap } from './maps/index-map.js';
import { ClipMap, DecimateMap, FlattenMap, FlipMap, SliceMap, TransposeMap } from './maps/index-maps.js';
import { sectionLink } from './maps/links.js';
import { hasLongList, LONG_LIST, moveInSlices } from './slices.js';
import { readStaged, writeStaged } from './staging.js';
import type { ElementOf, Exactly, NoOptions, ResultOf, StorageFor, StorageOf } from './static-types.js';
import { allocate, checkStorage, dtypeWhenStored, isTypedStorage, partOf, restorePart } from './storage.js';
import { subclasses } from './subclasses.js';
import type { ReadRequest, WriteRequest } from './transfer.js';

const EVERYTHING: SectionLike = {};
const NO_OPTIONS: ReadSyncOptions = {};

/** What an array says of itself. */
export interface MultiArrayInfo {
  /** The type of the elements. */
  readonly dtype: DType;
  /** The length of each dimension. */
  readonly shape: readonly number[];
  /** How many dimensions there are. */
  readonly rank: number;
  /** Whether the rank is 0. */
  readonly isScalar: boolean;
  /** Whether the shape can change. */
  readonly isUnlimited: boolean;
}

/**
 * A multidimensional array, in memory, in a file, or a view of either.
 * A subclass needs only `dtype`, `shape`, `get` and `set` to have all the rest.
 * @typeParam S - the storage of its elements, such as `Float32Array`, as far as the compiler knows
 */
export abstract class MultiArray<S extends Storage = Storage> extends AbstractAccessor implements MultiArrayInfo {
  abstract readonly dtype: DType;
  abstract readonly shape: readonly number[];

  abstract override get<Assumed extends Value = number>(index: Index): ElementOf<S, Assumed>;

  get rank(): number {
    return this.shape.length;
  }
  /** How many elements there are. */
  get size(): number {
    return sizeOf(this.shape);
  }
  get isScalar(): boolean {
    return this.shape.length === 0;
  }
  get isUnlimited(): boolean {
    return false;
  }

  /** This array, for the compiler an array of `dtype`. Throws `TYPE_MISMATCH` if it has another. */
  ofType<D extends DType>(dtype: D): MultiArray<StorageFor<D>>;
  ofType(dtype: DType): MultiArray {
    if (checkDType(dtype) === this.dtype) return this;
    throw new NetcdfError('TYPE_MISMATCH', `the values are ${this.dtype}, not ${dtype}`, this.errorContext);
  }

  toArray(): StorageOf<S>;
  toArray<T extends Storage>(into: T, origin?: Index, shape?: readonly number[]): T;
  toArray(into: undefined, origin?: Index, shape?: readonly number[]): StorageOf<S>;
  toArray(into?: Storage, origin?: Index, shape?: readonly number[]): Storage {
    return this.readSmall(origin, shape, into) ?? this.#toArray(into, origin, shape);
  }

  #toArray(into?: Storage, origin?: Index, shape?: readonly number[]): Storage {
    return this.#guard(() => {
      const selection = origin || shape ? selectionOf(this.#fit({ origin, shape })) : wholeSelection(this.shape);
      const size = selectionSize(selection);
      const dtype = into === undefined ? this.dtype : dtypeWhenStored(this.dtype, checkStorage('into', into));
      checkConvertible(this.dtype, dtype);
      const storage = into && into.length >= size ? into : allocate(dtype, size);
      readInto(this, selection, size, storage);
      return storage;
    });
  }

  copyout(origin: Index, shape: readonly number[]): MultiArrayImpl<S> {
    return this.readSync({ origin, shape });
  }

  override copyin(origin: Index, source: MultiArray): void {
    this.writeSync({ origin }, source);
  }

  /** Reads a section, or everything. */
  readSync<const Options extends ReadSyncOptions = NoOptions>(
    section?: SectionLike,
    options?: Exactly<Options, ReadSyncOptions>,
  ): MultiArrayImpl<ResultOf<S, Options>>;
  readSync(section?: SectionLike, options?: ReadSyncOptions): MultiArrayImpl;
  readSync(section: SectionLike = EVERYTHING, options: ReadSyncOptions = NO_OPTIONS): MultiArrayImpl {
    if (hasOnly(section, 'origin', 'shape') && hasOnly(options, 'into')) {
      const storage = this.readSmall(section.origin, section.shape, options.into);
      if (storage) return smallResult(this.dtype, section.shape ?? this.shape, storage);
    }
    return this.#guard(() => this.#readSync(selectionOf(this.#fit(section)), options));
  }

  /** Reads a section, or everything, leaving the event loop free. */
  read<const Options extends ReadOptions = NoOptions>(
    section?: SectionLike,
    options?: Exactly<Options, ReadOptions>,
  ): Promise<MultiArrayImpl<ResultOf<S, Options>>>;
  read(section?: SectionLike, options?: ReadOptions): Promise<MultiArrayImpl>;
  read(section?: SectionLike, options: ReadOptions = {}): Promise<MultiArrayImpl> {
    return this.#guardAsync(() => this.#read(selectionOf(this.#fit(section)), options));
  }

  /** Reads scattered elements into a one-dimensional array. `indexes` is flat, with `rank` numbers for each. */
  readPointsSync<const Options extends ReadSyncOptions = NoOptions>(
    indexes: ArrayLike<number>,
    options?: Exactly<Options, ReadSyncOptions>,
  ): MultiArrayImpl<ResultOf<S, Options>>;
  readPointsSync(indexes: ArrayLike<number>, options?: ReadSyncOptions): MultiArrayImpl;
  readPointsSync(indexes: ArrayLike<number>, options: ReadSyncOptions = {}): MultiArrayImpl {
    return this.#guard(() => this.#readSync(runSync(selectPoints(indexes, this.shape)), options));
  }

  /** Reads scattered elements, leaving the event loop free. */
  readPoints<const Options extends ReadOptions = NoOptions>(
    indexes: ArrayLike<number>,
    options?: Exactly<Options, ReadOptions>,
  ): Promise<MultiArrayImpl<ResultOf<S, Options>>>;
  readPoints(indexes: ArrayLike<number>, options?: ReadOptions): Promise<MultiArrayImpl>;
  readPoints(indexes: ArrayLike<number>, options: ReadOptions = {}): Promise<MultiArrayImpl> {
    return this.#guardAsync(async () => {
      const isLong = typeof indexes === 'object' && indexes?.length > LONG_LIST;
      if (!isLong) return this.#read(runSync(selectPoints(indexes, this.shape)), options);
      return this.#read(await run(selectPoints(copyOfList(indexes), this.shape), options?.signal), options);
    });
  }

  /** Reads an array of any size in bounded memory, a block ahead. Blocks follow chunk edges. */
  blocks<const Options extends BlockOptions = NoOptions>(
    options?: Exactly<Options, BlockOptions>,
  ): AsyncGenerator<Block<ResultOf<S, Options>>>;
  blocks(options?: BlockOptions): AsyncGenerator<Block>;
  async *blocks(options: BlockOptions = {}): AsyncGenerator<Block> {
    try {
      yield* readBlocks(this, this.shape, options);
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }

  /** Reads an array of any size in bounded memory, on this thread. */
  blocksSync<const Options extends BlockOptions = NoOptions>(
    options?: Exactly<Options, BlockOptions>,
  ): Generator<Block<ResultOf<S, Options>>>;
  blocksSync(options?: BlockOptions): Generator<Block>;
  *blocksSync(options: BlockOptions = {}): Generator<Block> {
    try {
      yield* readBlocksSync(this, this.shape, options);
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }

  /**
   * Writes a section, converting the values; one that is out of range is an error.
   * @param values - an array, whose shape the section takes unless it has one, or flat storage that fills the section
   */
  writeSync(section: SectionLike | undefined, values: MultiArray | Storage): void {
    this.#guard(() => {
      const selection = this.#selectForWrite(section, values);
      if (selectionSize(selection) > 0) this.scatterSync({ selection, from: runSync(this.#storageOf(values)) });
    });
  }

  /** Writes a section, leaving the event loop free. The values must not change until it settles. */
  write(section: SectionLike | undefined, values: MultiArray | Storage, options: { signal?: AbortSignal } = {}) {
    return this.#guardAsync(async (): Promise<void> => {
      checkOptions(options, ['signal']);
      await this.followWrite(() => this.#write(this.#selectForWrite(section, values), values, options.signal));
    });
  }

  /** Values that need no converting are staged before this first waits. A long list is converted in turns, from a copy. */
  async #write(selection: Selection, values: MultiArray | Storage, signal?: AbortSignal): Promise<void> {
    const mustRead = values instanceof MultiArray && !(values instanceof subclasses.MultiArrayImpl);
    const given = mustRead ? await values.read(undefined, { signal }) : values;
    const list = given instanceof subclasses.MultiArrayImpl ? given.storage : given;
    const isLong = Array.isArray(list) && list.length > LONG_LIST;
    const converting = this.#storageOf(isLong && Array.isArray(given) ? given.slice() : given);
    await writeStaged(this, selection, isLong ? await run(converting, signal) : runSync(converting), signal);
  }

  /** @internal Runs each awaited write as a whole, so that a writer does not close between two of its turns. */
  followWrite(write: () => Promise<void>): Promise<void> {
    return write();
  }

  /** A view of a section. */
  view(section?: SectionLike): MultiArrayProxy<S> {
    const link = this.#guard(() => sectionLink(this.#fit(section)));
    return new subclasses.MultiArrayProxy<S>(this, new ConcreteIndexMap(undefined, link));
  }
  /** A view of `extent` indexes of a dimension, from `low` on. */
  clip(dim: number, low: number, extent: number): MultiArrayProxy<S> {
    return new subclasses.MultiArrayProxy<S>(this, new ClipMap(dim, low, extent));
  }
  /** A view with a dimension fixed at one index, and dropped. */
  slice(dim: number, index: number): MultiArrayProxy<S> {
    return new subclasses.MultiArrayProxy<S>(this, new SliceMap(dim, index));
  }
  /** A view of the indexes where a repeating pattern is true, or of every n-th index. */
  decimate(dim: number, pattern: readonly boolean[] | number): MultiArrayProxy<S> {
    return new subclasses.MultiArrayProxy<S>(this, new DecimateMap(dim, pattern));
  }
  /** A view with a dimension reversed. */
  flip(dim: number): MultiArrayProxy<S> {
    return new subclasses.MultiArrayProxy<S>(this, new FlipMap(dim));
  }
  /** A view with two dimensions swapped. */
  transpose(a: number, b: number): MultiArrayProxy<S> {
    return new subclasses.MultiArrayProxy<S>(this, new TransposeMap(a, b));
  }
  /** A view with a dimension and the next merged into one. */
  flatten(dim: number): MultiArrayProxy<S> {
    return new subclasses.MultiArrayProxy<S>(this, new FlattenMap(dim));
  }

  /** @internal Reads a small box into `into` or new storage, at about the cost of `get`; `undefined` if it cannot. */
  readSmall(_origin: unknown, _shape: unknown, _into: unknown): Storage | undefined {
    return undefined;
  }

  /** @internal See `BulkArray`. This one goes element by element. */
  gatherSync({ selection, into, unpacking }: ReadRequest): void {
    const shape = [selectionSize(selection)];
    const storage = allocate(this.dtype, shape[0]);
    forEachIndex(selection, (index, n) => {
      storage[n] = convertValue(this.get([...index]), this.dtype);
    });
    gatherDense({ dtype: this.dtype, shape, storage }, { selection: wholeSelection(shape), into, unpacking });
  }

  /** @internal See `BulkArray`. This one shares the thread with the event loop. */
  async gather(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    const isNative =
      this instanceof subclasses.MultiArrayImpl && isTyped(this.dtype) && !hasLongList(request.selection);
    await moveInSlices(request.selection, isNative, signal, (selection, start, size) => {
      const into = partOf(request.into, start, size);
      this.gatherSync({ selection, into, unpacking: request.unpacking });
      restorePart(request.into, start, into);
    });
  }

  /** @internal See `BulkArray`. This one goes element by element. */
  scatterSync(request: WriteRequest): void {
    // A copy, since the values may be this array's own.
    const values = storedFormOf(request, this.dtype).slice();
    forEachIndex(request.selection, (index, n) => this.set([...index], values[n]));
  }

  /** @internal See `BulkArray`. */
  async scatter(request: WriteRequest, signal?: AbortSignal): Promise<void> {
    // Numbers go at once, so that none is written if one is out of range. Other values have been checked.
    if (isTyped(this.dtype)) this.scatterSync(request);
    else {
      await moveInSlices(request.selection, false, signal, (selection, start, size) =>
        this.scatterSync({ selection, from: partOf(request.from, start, size) }),
      );
    }
    await nextTurn();
  }

  /** @internal See `BulkArray`. */
  tilesOf(_selection: Selection): Tile[] | undefined {
    return undefined;
  }

  /** @internal Where the selected values lie, if a reader can take them from the file itself. */
  placedValues(_selection: Selection): PlacedValues | undefined {
    return undefined;
  }

  /** @internal The same elements in the furthest array behind this view where they are one selection of this shape. */
  behind(selection: Selection): { array: MultiArray; selection: Selection } {
    return { array: this as MultiArray, selection };
  }

  /** @internal How far a write may reach in each dimension. */
  get writeLimits(): readonly number[] {
    return this.shape;
  }

  /** @internal What to add to the error for a write past `writeLimits`. */
  explainWriteLimit(_dim: number): string {
    return '';
  }

  #fit(section: SectionLike | undefined): Section {
    return Section.resolve(section, this.shape);
  }

  #readSync(selection: Selection, options: ReadSyncOptions): MultiArrayImpl {
    const size = selectionSize(selection);
    const destination = destinationFor(this.dtype, size, options);
    readInto(this, selection, size, destination.storage);
    return resultOf(selection, filledPart(destination, size));
  }

  async #read(selection: Selection, options: ReadOptions): Promise<MultiArrayImpl> {
    const size = selectionSize(selection);
    const destination = destinationFor(this.dtype, size, options);
    const { storage: into, dtype } = destination;
    throwIfAborted(options.signal);
    if (options.into || dtype === 'object') await readStaged(this, selection, into, options.signal);
    else if (size > 0) await this.gather({ selection, into }, options.signal);
    throwIfAborted(options.signal);
    return resultOf(selection, filledPart(destination, size));
  }

  #selectForWrite(section: SectionLike | undefined, values: MultiArray | Storage): Selection {
    const given = values instanceof MultiArray ? values.shape : [checkStorage('values', values).length];
    const takesShape = typeof section !== 'string' && section?.shape === undefined;
    if (takesShape && values instanceof MultiArray && given.length !== this.rank) {
      throw invalidArgument('the source', `an array of rank ${this.rank}`, given);
    }
    const wanted = takesShape && given.length === this.rank ? { ...section, shape: given } : section;
    const resolved = Section.resolve(wanted, this.shape, this.writeLimits, (dim) => this.explainWriteLimit(dim));
    const squeezed = (shape: readonly number[]) => String(shape.filter((length) => length !== 1));
    if (given.length === 1 ? given[0] !== resolved.size : squeezed(given) !== squeezed(resolved.shape)) {
      const shapes = `${describeValue(given)} do not fill a section of shape ${describeValue(resolved.shape)}`;
      throw new NetcdfError('INVALID_RANGE', `values of shape ${shapes}`);
    }
    return selectionOf(resolved);
  }

  /** The values of a write as flat storage that is typed if this array's is. */
  *#storageOf(values: MultiArray | Storage): Steps<Storage> {
    if (values instanceof MultiArray) checkConvertible(values.dtype, this.dtype);
    const flat = values instanceof subclasses.MultiArrayImpl ? partOf(values.storage, 0, values.size) : values;
    const storage = flat instanceof MultiArray ? flat.toArray() : flat;
    return isTyped(this.dtype) && isTypedStorage(storage) ? storage : yield* valuesToWrite(storage, this.dtype);
  }

  #guard<T>(run: () => T): T {
    try {
      return run();
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }

  async #guardAsync<T>(run: () => Promise<T>): Promise<T> {
    try {
      return await run();
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }
}

/** Whether a caller's argument is a plain object with no keys but these. */
function hasOnly<Key extends string>(value: unknown, first: Key, second?: Key): value is Partial<Record<Key, unknown>> {
  if (typeof value !== 'object' || value?.constructor !== Object) return false;
  for (const key in value) if (key !== first && key !== second) return false;
  return true;
}

function smallResult(dtype: DType, shape: readonly number[], storage: Storage): MultiArrayImpl {
  return new subclasses.MultiArrayImpl(shape, partOf(storage, 0, sizeOf(shape)), dtype);
}

function selectionOf({ origin, shape, stride }: Section): Selection {
  return boxSelection(origin, shape, stride);
}

function resultOf(selection: Selection, { dtype, storage }: { dtype: DType; storage: Storage }): MultiArrayImpl {
  return new subclasses.MultiArrayImpl(
    selection.axes.map((axis) => axis.length),
    storage,
    dtype,
  );
}
