import type { StorageFor } from '../../array/static-types.js';
import { Limiter } from '../../concurrency.js';
import { inContext, invalidArgument, NetcdfError, throwIfAborted } from '../../errors.js';
import { isNetcdf, type OutputFormat } from '../../formats/output-format.js';
import type { Format } from '../../formats/provider.js';
import type { Definition, Finish, IOServiceProviderWriter, StorageOptions } from '../../formats/provider-writer.js';
import { checkNotArchive } from '../../io/archive/check-not-archive.js';
import { isInBucket, type Location, outputLocation } from '../../io/location.js';
import { freeInBackground } from '../../io/output/file-steps.js';
import { waitingForWriters, wasRepaired } from '../../io/output/writer-locks.js';
import { UPLOAD_OPTIONS, type UploadOptions, uploadOptionsOf } from '../../io/s3/options.js';
import { StagedFile } from '../../io/s3/write/staged-file.js';
import { Attribute } from '../../model/attribute.js';
import { Dimension } from '../../model/dimension.js';
import type { DimensionList } from '../../model/file-model.js';
import { Group } from '../../model/group.js';
import type { AtomicType, DataType, UserType } from '../../model/types.js';
import { Variable } from '../../model/variable.js';
import { checkOptions } from '../../options.js';
import { run, runSync, type Steps } from '../../steps.js';
import { NetcdfFile } from '../netcdf-file.js';
import {
  chooseFormat,
  formatOfFile,
  pathFor,
  registerFormat,
  simplestFormat,
  unregisterFormat,
} from '../output-formats.js';
import {
  type AttributeInit,
  checkAttribute,
  checkFree,
  checkName,
  makeAttribute,
  makeAttributes,
  rename,
  renamed,
  withAttributes,
} from './definitions.js';
import { checkingEnumValues, holdsEnum } from './enum-values.js';
import { guardedStore } from './guarded-store.js';
import { openInBucket } from './in-bucket.js';
import { found, type Owner, ownDimension, ownDimensions, ownGroup, ownHolder, ownVariable } from './lookup.js';
import {
  CREATE_OPTIONS,
  type CreateOptions,
  settingsOf,
  UPDATE_OPTIONS,
  type UpdateOptions,
  VARIABLE_OPTIONS,
  type VariableOptions,
} from './options.js';
import { PackedVariable, packingAttributes } from './packed-variable.js';
import { APPEND_OPTIONS, type AppendOptions, preparingRecords, type Records } from './records.js';
import { WriterSession } from './session.js';
import { takingOver } from './take-over.js';

export type { AppendOptions, CreateOptions, Owner, Records, UpdateOptions, VariableOptions };

/**
 * Creates or updates a file. Definitions and data may come in any order. A name may start with the path of its
 * group, as in `forecast/t`. Nothing is certain to be in the file until `sync` or `close`.
 */
export class NetcdfWriter {
  /** What the file holds so far, to look things up in. */
  readonly file: NetcdfFile;
  /** Which format of netCDF the file has, if any. */
  readonly format: Format | undefined;
  readonly #session: WriterSession;
  /** Awaited appends take place in the order of their calls. */
  readonly #appends = new Limiter(1);

  private constructor(path: string, format: OutputFormat | undefined, options: UpdateOptions, original?: NetcdfFile) {
    const Provider = options.provider ?? format?.writer;
    if (!Provider) throw new NetcdfError('UNSUPPORTED', `${original?.fileTypeId} files cannot be written`);
    this.format = isNetcdf(format?.name) ? format.name : undefined;
    this.file = new NetcdfFile();
    this.file.setLocation(path);
    this.#session = new WriterSession(path, new Provider(), () => {
      this.file.setImmutable();
      this.#session.staged?.discard();
      original?.close();
    });
  }

  /** Starts a new file. It takes its name at `sync` or `close`, when it is whole. */
  static create(location: Location, options: CreateOptions = {}): NetcdfWriter {
    checkOptions(options, CREATE_OPTIONS);
    const given = outputLocation(location);
    const hasNoFormat = options.provider && options.format === undefined;
    const format = hasNoFormat ? undefined : chooseFormat(given, options.format, simplestFormat());
    const path = pathFor(format, given);
    const writer = new NetcdfWriter(path, format, options);
    try {
      const staged = isInBucket(path) && !format?.isFolder ? new StagedFile(path, options) : undefined;
      writer.#session.staged = staged;
      writer.#session.provider.create(staged?.path ?? path, writer.file, settingsOf(options, writer.format, format));
      return writer;
    } catch (error) {
      writer.abort();
      throw inContext(error, { location: path });
    }
  }

  /** Opens an existing file to change its values, append records, or change what it defines. */
  static open(location: Location, options: UpdateOptions = {}): NetcdfWriter {
    checkOptions(options, UPDATE_OPTIONS);
    return runSync(NetcdfWriter.#opening(outputLocation(location), options));
  }

  /**
   * Opens a file, appends records as the method `append` does, and closes it. It waits for its turn in a netCDF-4 file
   * too, so any number of processes may call it on one file of any format.
   */
  static async append(
    location: Location,
    records: Records,
    options: AppendOptions & UploadOptions = {},
  ): Promise<number> {
    return runAppend(NetcdfWriter.#appendingTo(location, records, options), outputLocation(location), options);
  }

  /** The same, blocking. */
  static appendSync(location: Location, records: Records, options: Omit<AppendOptions, 'signal'> = {}): number {
    return runSync(NetcdfWriter.#appendingTo(location, records, options));
  }

  /** Adds a format for this class, `copy` and `extract` to write. It takes the place of a registered one of its name. */
  static registerFormat(format: OutputFormat): void {
    registerFormat(format);
  }

  /** Takes a registered format away, and tells whether it was there. */
  static unregisterFormat(format: OutputFormat): boolean {
    return unregisterFormat(format);
  }

  static *#opening(path: string, options: UpdateOptions): Steps<NetcdfWriter> {
    if (!isInBucket(path)) checkNotArchive(path);
    const original = isInBucket(path)
      ? yield* openInBucket(path, options)
      : NetcdfFile.openSync(path, { onWarning() {} });
    let writer: NetcdfWriter | undefined;
    try {
      if (original.isIncomplete)
        throw new NetcdfError('TRUNCATED', 'the file is incomplete, and an update would hide that');
      const format = formatOfFile(original);
      writer = new NetcdfWriter(pathFor(format, path), format, options, original);
      yield* takingOver(writer.#session, writer.file, original, settingsOf(options, original.format, format));
      return writer;
    } catch (error) {
      writer?.abort();
      original.close();
      if (wasRepaired(error)) return yield* NetcdfWriter.#opening(path, options);
      throw inContext(error, { location: path });
    }
  }

  static *#appendingTo(location: Location, records: Records, options: AppendOptions & UploadOptions): Steps<number> {
    checkOptions(options, [...APPEND_OPTIONS, ...UPLOAD_OPTIONS]);
    const { unpacked, signal } = options;
    const writer = yield* waitingForWriters(() =>
      NetcdfWriter.#opening(outputLocation(location), uploadOptionsOf(options)),
    );
    try {
      return yield* writer.#appending(records, { unpacked, signal }, true);
    } finally {
      yield* writer.#session.aborting();
    }
  }

  /** A variable by its full name, with its values as they are stored. */
  variable(fullName: string): Variable {
    return this.file.variable(fullName);
  }

  /** A variable in physical units: writes are packed by its `scale_factor` and `add_offset`, and NaN becomes its fill. */
  unpacked(variable: Variable | string): Variable {
    return new PackedVariable(ownVariable(this.file, variable));
  }

  addGroup(path: string): Group {
    return this.#define(path, (parent, name) => parent.addGroup(this.#checked(new Group(name), parent)));
  }

  addDimension(path: string, length: number | 'unlimited'): Dimension {
    return this.#define(path, (group, name) => {
      const isUnlimited = length === 'unlimited';
      if (!isUnlimited && !(Number.isSafeInteger(length) && length > 0)) {
        throw invalidArgument(`the length of "${name}"`, 'a whole number of 1 or more, or "unlimited"', length);
      }
      return group.addDimension(this.#checked(new Dimension(name, isUnlimited ? 0 : length, { isUnlimited }), group));
    });
  }

  /** Defines a netCDF-4 type. Variables and attributes then use the same object. */
  addType<T extends UserType>(type: T, group?: Group | string): T {
    return this.#session.run(() => {
      checkName(type?.name);
      const parent = ownGroup(this.file, group);
      return parent.addType(this.#checked(type, parent));
    });
  }

  /** Adds a variable, which is a `MultiArray` that can be written and read. Writing past an unlimited end grows it. */
  addVariable<Type extends AtomicType>(
    path: string,
    type: Type,
    dimensions?: DimensionList,
    options?: VariableOptions & { readonly pack?: undefined },
  ): Variable<StorageFor<Type>>;
  /** The same, where the compiler cannot tell the type of the values. With `pack`, they are the unpacked ones. */
  addVariable(path: string, type: DataType, dimensions?: DimensionList, options?: VariableOptions): Variable;
  addVariable(path: string, type: DataType, dimensions: DimensionList = [], options: VariableOptions = {}): Variable {
    return this.#define(path, (group, name) => {
      checkOptions(options, VARIABLE_OPTIONS);
      const { attributes: given = [], pack, ...storage } = options;
      const attributes = makeAttributes(given, type);
      const variable: Variable = new Variable({
        name,
        type,
        dimensions: ownDimensions(this.file, group, dimensions),
        attributes: pack ? withAttributes(attributes, packingAttributes(pack, type, attributes)) : attributes,
        store: () => guardedStore(this.#session, variable, store),
      });
      checkFree(group, name, variable);
      this.#session.provider.check?.(variable, storage);
      for (const attribute of attributes) this.#checkEnums(attribute);
      group.addVariable(variable);
      const store = this.#storeOrUndo(variable, storage);
      return pack ? new PackedVariable(variable) : variable;
    });
  }

  /** Adds an attribute, or replaces the one of that name. */
  addAttribute(name: string, value: AttributeInit, options?: { type?: DataType; owner?: Owner }): Attribute;
  addAttribute(attribute: Attribute, options?: { owner?: Owner }): Attribute;
  addAttribute(first: string | Attribute, second?: unknown, third: { type?: DataType; owner?: Owner } = {}): Attribute {
    return this.#session.run(() => {
      const options = typeof first === 'string' ? third : ((second ?? {}) as typeof third);
      checkOptions(options, ['type', 'owner']);
      const owner = ownHolder(this.file, options.owner);
      const init = (options.type ? { value: second, type: options.type } : second) as AttributeInit;
      const attribute =
        typeof first === 'string'
          ? makeAttribute(first, init, owner instanceof Variable ? owner.type : undefined)
          : checkAttribute(first);
      return owner.addAttribute(this.#checked(attribute));
    });
  }

  renameAttribute(name: string, newName: string, { owner }: { owner?: Owner } = {}): void {
    this.#session.run(() => {
      const holder = ownHolder(this.file, owner);
      const attribute = renamed(found(holder.findAttribute(name), 'attribute', name), newName);
      holder.addAttribute(this.#checked(attribute), name);
    });
  }

  renameDimension(dimension: Dimension | string, newName: string): void {
    this.#session.run(() => rename(ownDimension(this.file, dimension), newName));
  }

  renameVariable(variable: Variable | string, newName: string): void {
    this.#session.run(() => rename(ownVariable(this.file, variable), newName));
  }

  removeAttribute(name: string, { owner }: { owner?: Owner } = {}): void {
    this.#session.run(() => found(ownHolder(this.file, owner).removeAttribute(name), 'attribute', name));
  }

  /** Removes a dimension that no variable uses. */
  removeDimension(dimension: Dimension | string): void {
    this.#session.run(() => {
      const unused = ownDimension(this.file, dimension);
      const user = this.file.variables.find((variable) => variable.dimensions.includes(unused));
      if (user)
        throw new NetcdfError('INVALID_ARGUMENT', `dimension "${unused.name}" is used by variable "${user.fullName}"`);
      unused.group?.removeDimension(unused.name);
    });
  }

  removeVariable(variable: Variable | string): void {
    this.#session.run(() => {
      const { group, name } = ownVariable(this.file, variable);
      group?.removeVariable(name);
    });
  }

  /** Makes an unlimited dimension at least this long without writing data, as before several writers share a file. */
  extendDimension(dimension: Dimension | string, length: number): void {
    this.#session.run(() => {
      const growing = ownDimension(this.file, dimension);
      if (!growing.isUnlimited) throw invalidArgument('dimension', 'an unlimited one', growing.name);
      if (!Number.isSafeInteger(length) || length < 0)
        throw invalidArgument('length', 'a whole number of 0 or more', length);
      const { provider } = this.#session;
      if (provider.extend) provider.extend(growing, length);
      else growing.setLength(Math.max(length, growing.length));
    });
  }

  /**
   * Adds records at whatever the end is once it is this writer's turn, calls `sync`, and returns the index of the
   * first. Readers see all of them or none. Record variables that are left out get their fill value.
   */
  append(records: Records, options: AppendOptions = {}): Promise<number> {
    return this.#appends.run(() => runAppend(this.#appending(records, options), this.file.location, options));
  }

  /** The same, blocking. */
  appendSync(records: Records, options: Omit<AppendOptions, 'signal'> = {}): number {
    return runSync(this.#appending(records, options));
  }

  /** Makes the file whole and durable under its name, with all that has been written. Writing can go on. */
  sync(): void {
    runSync(this.#finishing({ durable: true, closes: false }));
  }

  /** Completes the file. If that fails, or an earlier write did, it throws and leaves what `abort` would. */
  close(): void {
    if (!this.#session.isClosed) runSync(this.#finishing({ durable: false, closes: true }));
  }

  /** @internal The format's writer, which says what it can store. */
  get provider(): IOServiceProviderWriter {
    return this.#session.provider;
  }

  /** Does what `close` does, and leaves the event loop free. The signal stops the upload of a file to a bucket. */
  async closeAwaited(options: { readonly signal?: AbortSignal } = {}): Promise<void> {
    checkOptions(options, ['signal']);
    if (this.#session.isClosed) return;
    const freeReplaced = freeInBackground(this.file.location);
    await run(this.#finishing({ durable: false, closes: true }, options.signal)).finally(freeReplaced);
  }

  /** @internal Makes a new file, in which all is defined, ready for values without holding the event loop. */
  async layOut(signal?: AbortSignal): Promise<void> {
    if (this.#session.staged) await run(this.#session.staged.checking(), signal);
    const work = this.#session.run(() => this.#session.provider.layingOut?.());
    if (work) await run(work, signal);
  }

  /** @internal For values that come from another file, and must be kept whatever they are. */
  acceptAnyEnumValue(): void {
    this.#session.checksEnums = false;
  }

  /** Gives up: a new file is removed, and an updated one keeps the definition and the records of its last `sync`. */
  abort(): void {
    this.#session.abort();
  }

  /** @internal The same, leaving the event loop free. */
  abortAwaited(): Promise<void> {
    return run(this.#session.aborting());
  }

  *#appending(records: Records, options: AppendOptions, closes = false): Steps<number> {
    try {
      this.#session.run(() => checkOptions(options, APPEND_OPTIONS));
      const prepared = yield* preparingRecords(this.file, records, options);
      throwIfAborted(options.signal);
      return yield* this.#session.appending(prepared, this.#finishing({ durable: true, closes }));
    } catch (error) {
      throw inContext(error, { location: this.file.location });
    }
  }

  *#finishing(finish: Finish, signal?: AbortSignal): Steps {
    this.#session.run(() => {
      try {
        this.file.finish();
      } catch (error) {
        if (finish.closes) this.abort();
        throw error;
      }
    });
    yield* this.#session.finishing(finish, signal);
  }

  #checkEnums(attribute: Attribute): void {
    if (!this.#session.checksEnums || attribute.name === '_FillValue' || !holdsEnum(attribute.type)) return;
    runSync(checkingEnumValues(attribute.type, attribute.values, attribute.length));
  }

  #storeOrUndo(variable: Variable, storage: StorageOptions) {
    try {
      return this.#session.provider.storeFor(variable, storage);
    } catch (error) {
      variable.group?.removeVariable(variable.name);
      throw error;
    }
  }

  #define<T>(path: string, add: (group: Group, name: string) => T): T {
    return this.#session.run(() => {
      const cut = typeof path === 'string' ? path.lastIndexOf('/') : -1;
      return cut < 0
        ? add(this.file.rootGroup, checkName(path))
        : add(ownGroup(this.file, path.slice(0, cut)), checkName(path.slice(cut + 1)));
    });
  }

  #checked<T extends Definition>(definition: T, group?: Group): T {
    if (group) checkFree(group, definition.name, definition);
    this.#session.provider.check?.(definition);
    if (definition instanceof Attribute) this.#checkEnums(definition);
    return definition;
  }
}

/** An append may replace the file, and freeing the old one must not hold the event loop. */
async function runAppend(work: Steps<number>, path: string, options: AppendOptions): Promise<number> {
  const freeReplaced = freeInBackground(path);
  try {
    return await run(work, options?.signal);
  } catch (error) {
    throw inContext(error, { location: path });
  } finally {
    freeReplaced();
  }
}
