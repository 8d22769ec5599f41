import { convertValues } from '../array/convert.js';
import { type CompoundValue, type DType, isDType, isTyped, type Storage, type Value } from '../array/dtype.js';
import type { PlacedValues } from '../array/gather.js';
import { MultiArray } from '../array/index.js';
import { type Tile, tilesAlong } from '../array/indexing/boxes.js';
import type { SectionLike } from '../array/indexing/section.js';
import type { Selection } from '../array/indexing/selection.js';
import { checkIndex, type Index } from '../array/indexing/shape.js';
import type { ElementOf, UnknownStorage } from '../array/static-types.js';
import { allocate } from '../array/storage.js';
import type { ReadRequest, WriteRequest } from '../array/transfer.js';
import { describeValue, type ErrorContext, inContext, invalidArgument, NetcdfError } from '../errors.js';
import type { MappedArray } from '../io/mapping/mapped-array.js';
import { checkOptions } from '../options.js';
import { run, runSync } from '../steps.js';
import { arrayStore } from '../stores/array-store.js';
import { asStored, readConverting, runsAs, takesAsItIs, unpacksAs, writeFor } from '../stores/conversion.js';
import { memberStore } from '../stores/member-store.js';
import { SmallReads, smallSize } from '../stores/small-reads.js';
import type { StorageInfo, VariableStore } from '../stores/store.js';
import { Attribute } from './attribute.js';
import type { AttributeOwner } from './attribute-owner.js';
import { Dimension } from './dimension.js';
import type { Group } from './group.js';
import { type MemberArrays, type MemberOptions, readMembers, structuresOf } from './member-columns.js';
import { NamedList } from './named-list.js';
import { escapeName } from './names.js';
import { checkStoreShape } from './store-shape.js';
import { type CompoundMember, type DataType, dtypeOf } from './types.js';

/** What a variable is made of. A function in place of a value is called on first use. */
export interface VariableInit {
  readonly name: string;
  readonly type: DataType;
  readonly dimensions?: readonly Dimension[];
  readonly attributes?: readonly Attribute[] | (() => readonly Attribute[]);
  /** Where the values come from. Without it, the `readData` methods of the file's provider are asked. */
  readonly store?: VariableStore | (() => VariableStore);
  /** @internal False in a format where netCDF's default fill is a value like any other. */
  readonly hasDefaultFill?: boolean;
}

/** A named array in a file, with its dimensions and attributes. */
export class Variable<S extends Storage = UnknownStorage> extends MultiArray<S> implements AttributeOwner {
  /** The full type, which may be one that a group defines. */
  readonly type: DataType;
  readonly dtype: DType;
  /** Slowest first. */
  readonly dimensions: readonly Dimension[];
  /** @internal */
  readonly hasDefaultFill: boolean;
  readonly #unlimited: readonly number[];
  #attributes: NamedList<Attribute>;
  #name: string;
  #shape: readonly number[];
  /** The shape again, not frozen, which is quicker to index. */
  #lengths: number[];
  #store: VariableStore | undefined;
  /** `null` where the store has no way to them. */
  #smallReads: SmallReads | null | undefined;
  #mapped: MappedArray | undefined;
  #getsOwnType: boolean | undefined;
  #hasCachedData = false;
  #makeStore: (() => VariableStore) | undefined;
  #group: Group | undefined;
  #parent: Variable | undefined;
  #members: NamedList<Variable> | undefined;

  constructor(init: VariableInit) {
    super();
    const { name, type, dimensions = [], attributes = [], store } = init;
    if (typeof name !== 'string') throw invalidArgument('name', 'a string', name);
    if (!type || !isDType(dtypeOf(type))) throw invalidArgument(`the type of "${name}"`, 'a netCDF type', type);
    this.#name = name;
    this.type = type;
    this.dtype = dtypeOf(type);
    this.hasDefaultFill = init.hasDefaultFill ?? true;
    this.dimensions = Object.freeze([...dimensions]);
    this.#unlimited = dimensions.flatMap((dimension, dim) => (dimension.isUnlimited ? [dim] : []));
    this.#lengths = dimensions.map((dimension) => dimension.length);
    this.#shape = Object.freeze([...this.#lengths]);
    this.#attributes = new NamedList('an attribute', {
      all: typeof attributes === 'function' ? attributes : () => attributes,
    });
    if (typeof store === 'function') this.#makeStore = store;
    else this.#store = this.#checked(store);
  }

  /** The plain name, not escaped. */
  get name(): string {
    return this.#name;
  }

  /** The escaped name that finds it from the root: `g/v`, or `g/v.member`. */
  get fullName(): string {
    if (this.#parent) return `${this.#parent.fullName}.${escapeName(this.#name)}`;
    return this.#group?.qualify(this.#name) ?? escapeName(this.#name);
  }

  /** The group that holds it, once it has been added to one. */
  get group(): Group | undefined {
    return this.#group;
  }

  get shape(): readonly number[] {
    this.#followGrowth();
    return this.#shape;
  }

  override get isUnlimited(): boolean {
    return this.#unlimited.length > 0;
  }

  /** Whether it has one dimension, of its own name (besides the string length, for `char`). */
  get isCoordinateVariable(): boolean {
    const rank = this.dimensions.length;
    return (rank === 1 || (rank === 2 && this.dtype === 'char')) && this.dimensions[0].name === this.#name;
  }

  /** How the values lie in the file: layout, byte order, chunks and filters. */
  get storageInfo(): StorageInfo | undefined {
    return this.store.info;
  }

  /** In the order of their definition. */
  get attributes(): readonly Attribute[] {
    return this.#attributes.all;
  }
  /** An attribute by its plain name. */
  findAttribute(name: string): Attribute | undefined {
    return this.#attributes.find(name);
  }
  /** The same, whatever the case of the name. */
  findAttributeIgnoreCase(name: string): Attribute | undefined {
    return this.#attributes.findIgnoreCase(name);
  }
  /**
   * Adds an attribute, and returns it.
   * @param replaces - the attribute whose place it takes; by default the one of the same name
   */
  addAttribute(attribute: Attribute, replaces?: string): Attribute {
    if (!(attribute instanceof Attribute)) throw invalidArgument('attribute', 'an Attribute', attribute);
    this.#group?.file?.checkMutable();
    this.#attributes.put(attribute, replaces);
    return attribute;
  }
  /** Removes an attribute, and tells whether it was there. */
  removeAttribute(name: string): boolean {
    this.#group?.file?.checkMutable();
    return this.#attributes.remove(name);
  }

  /** For a compound type, each member as a variable: this one's dimensions, then the member's own. */
  get members(): readonly Variable[] {
    return this.#memberList.all;
  }
  /** One of `members`, by its plain name. */
  findMember(name: string): Variable | undefined {
    return this.#memberList.find(name);
  }

  /**
   * Reads members of a compound variable as columns, in one pass.
   * @param names - all by default. A name may be a path such as `wind.u`; a nested compound gives all its members
   */
  readMembersSync(names?: readonly string[], section?: SectionLike, options: MemberOptions = {}): MemberArrays {
    checkOptions(options, ['into']);
    return runSync(readMembers(this, names, section, options));
  }

  /** The same into new arrays, leaving the event loop free. */
  async readMembers(
    names?: readonly string[],
    section?: SectionLike,
    options: { readonly signal?: AbortSignal } = {},
  ): Promise<MemberArrays> {
    checkOptions(options, ['signal']);
    return run(readMembers(this, names, section, {}), options.signal);
  }

  /** The elements of a compound variable, one by one, read `bufferSize` bytes at a time. */
  getStructureIterator(bufferSize = 2 ** 20): Generator<CompoundValue> {
    return structuresOf(this, bufferSize);
  }

  get<Assumed extends Value = number>(index: Index): ElementOf<S, Assumed>;
  get(index: Index): Value;
  get(index: Index): Value {
    return this.#mapped?.get(index) ?? this.#getFromStore(index);
  }

  #getFromStore(index: Index): Value {
    try {
      this.#followGrowth();
      checkIndex(index, this.#lengths);
      const store = this.store;
      this.#renewMapped();
      this.#getsOwnType ??= unpacksAs(store, this.dtype);
      if (store.get) return this.#getsOwnType ? store.get(index) : asStored(store.get(index), this.dtype);
      const into = allocate(this.dtype, 1);
      store.readSync({ selection: this.#element(index), into });
      return into[0];
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }

  set(index: Index, value: Value): void {
    try {
      this.#checkWritable(index);
      // A double keeps the fraction that packing needs.
      const from =
        typeof value === 'number' && isTyped(this.dtype) ? Float64Array.of(value) : convertValues([value], this.dtype);
      this.scatterSync({ selection: this.#element(index), from });
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }

  /** Gives the variable its values, from an array of its shape: the way to fill a file that is built by hand. */
  setCachedData(values: MultiArray): void {
    if (!(values instanceof MultiArray) || String(values.shape) !== String(this.shape)) {
      throw invalidArgument('values', `a MultiArray of shape ${describeValue(this.shape)}`, values?.shape ?? values);
    }
    this.#group?.file?.checkMutable();
    this.#store = arrayStore(values.dtype === this.dtype ? values : values.readSync(undefined, { dtype: this.dtype }));
    this.#smallReads = undefined;
    this.#mapped = undefined;
    this.#hasCachedData = true;
  }

  /** Whether its values come from `setCachedData`, and so lie in no file. */
  get hasCachedData(): boolean {
    return this.#hasCachedData;
  }

  /** For providers: where the values come from. */
  get store(): VariableStore {
    this.#store ??= this.#checked(this.#makeStore?.()) ?? this.#group?.file?.storeFor(this);
    if (!this.#store)
      throw new NetcdfError('NOT_FOUND', 'it has no values: no provider stands behind it', this.errorContext);
    return this.#store;
  }

  /** @internal */
  override readSmall(origin: unknown, shape: unknown, into: unknown): Storage | undefined {
    return this.#mapped?.readRow(origin, shape, into) ? into : this.#readSmallFromStore(origin, shape, into);
  }

  #readSmallFromStore(givenOrigin: unknown, givenShape: unknown, into: unknown): Storage | undefined {
    try {
      this.#followGrowth();
      const lengths = this.#lengths;
      const isWhole = givenOrigin === undefined && givenShape === undefined;
      const origin = isWhole ? lengths.map(() => 0) : givenOrigin;
      const shape = isWhole ? lengths : givenShape;
      const size = smallSize(lengths, origin, shape);
      if (size === 0 || !isTyped(this.dtype)) return undefined;
      this.#renewMapped();
      if (this.#smallReads === undefined) {
        const runs = runsAs(this.store, this.dtype);
        this.#smallReads = runs ? new SmallReads(runs, this.dtype) : null;
      }
      return this.#smallReads?.read(origin as Index, shape as Index, size, into);
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }

  /** @internal */
  override gatherSync(request: ReadRequest): void {
    const { store } = this;
    if (takesAsItIs(store, this.dtype, request.unpacking)) store.readSync(request);
    else runSync(readConverting(store, this.dtype, request));
  }

  /** @internal */
  override gather(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    const { store } = this;
    if (takesAsItIs(store, this.dtype, request.unpacking)) return store.read(request, signal);
    return run(readConverting(store, this.dtype, request), signal);
  }

  /** @internal */
  override scatterSync(request: WriteRequest): void {
    const { store } = this;
    if (!store.writeSync)
      throw new NetcdfError('READ_ONLY', 'the file is open for reading; NetcdfWriter.open opens it for update');
    store.writeSync(writeFor(store, this.dtype, request));
  }

  /** @internal */
  override scatter(request: WriteRequest, signal?: AbortSignal): Promise<void> {
    const { store } = this;
    return store.write?.(writeFor(store, this.dtype, request), signal) ?? super.scatter(request, signal);
  }

  /** @internal */
  override tilesOf(selection: Selection): Tile[] | undefined {
    const chunks = this.storageInfo?.chunks;
    return chunks && tilesAlong(selection, chunks);
  }

  /** @internal */
  override followWrite(write: () => Promise<void>): Promise<void> {
    return this.store.followWrite?.(write) ?? write();
  }

  /** @internal */
  override placedValues(selection: Selection): PlacedValues | undefined {
    return unpacksAs(this.store, this.dtype) ? this.store.placedValues?.(selection) : undefined;
  }

  /** @internal */
  override get writeLimits(): readonly number[] {
    return this.dimensions.map(({ isUnlimited, length }) => (isUnlimited ? Number.MAX_SAFE_INTEGER : length));
  }

  /** @internal */
  override explainWriteLimit(dim: number): string {
    const { name, length, isUnlimited } = this.dimensions[dim];
    return isUnlimited ? '' : `: dimension "${name}" is fixed at ${length}, and only an unlimited one grows`;
  }

  /** @internal */
  override get errorContext(): ErrorContext {
    return { location: this.#group?.file?.location, variable: this.fullName };
  }

  /** @internal */
  setGroup(group: Group | undefined): void {
    this.#group = group;
  }

  /** @internal Makes this variable's attributes those of another, now and after any change. */
  protected shareAttributes(other: Variable): void {
    this.#attributes = other.#attributes;
  }

  /** @internal */
  setName(name: string): void {
    this.#name = name;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Variable ${this.dtype} ${this.fullName}(${this.dimensions.map(({ name }) => name).join(', ')}) ${describeValue(this.shape)}`;
  }

  /** A store that is smaller than the variable would give its fill value for the rest. */
  #checked(store: VariableStore | undefined): VariableStore | undefined {
    if (store) checkStoreShape(store, this.#name, this.dimensions);
    return store;
  }

  #renewMapped(): void {
    if (!this.#mapped?.window.isOpen) this.#mapped = this.store.mapped?.(this.#lengths);
  }

  #followGrowth(): void {
    for (let n = 0; n < this.#unlimited.length; n++) {
      const dim = this.#unlimited[n];
      if (this.#lengths[dim] === this.dimensions[dim].length) continue;
      this.#lengths = this.dimensions.map((dimension) => dimension.length);
      this.#shape = Object.freeze([...this.#lengths]);
    }
  }

  #checkWritable(index: Index): void {
    const limits = this.writeLimits;
    const past = limits.findIndex((limit, dim) => index?.[dim] >= limit);
    if (past >= 0) {
      const reason = `index ${describeValue(Array.from(index))} is outside shape ${describeValue(this.shape)}`;
      throw new NetcdfError('INVALID_RANGE', reason + this.explainWriteLimit(past));
    }
    checkIndex(index, limits);
  }

  #element(index: Index): Selection {
    return { origin: this.#lengths.map((_, dim) => index[dim]), axes: [] };
  }

  get #memberList(): NamedList<Variable> {
    const members = typeof this.type === 'object' && this.type.kind === 'compound' ? this.type.members : [];
    this.#members ??= new NamedList('a member', { all: () => members.map((member) => this.#member(member)) });
    return this.#members;
  }

  #member(member: CompoundMember): Variable {
    const { name, type, shape } = member;
    const variable = new Variable({
      name,
      type,
      dimensions: [...this.dimensions, ...shape.map((length) => new Dimension('', length))],
      store: () => this.store.member?.(name) ?? memberStore(this, { name, shape, dtype: dtypeOf(type) }),
    });
    variable.#parent = this;
    variable.#group = this.#group;
    return variable;
  }
}
