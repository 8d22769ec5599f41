import type { StorageFor } from '../../array/static-types.js';
import { Limiter } from '../../concurrency.js';
import { inContext, NetcdfError, throwIfAborted } from '../../errors.js';
import { isNetcdf, type OutputFormat } from '../../formats/output-format.js';
import type { Format } from '../../formats/provider.js';
import type { Finish, IOServiceProviderWriter } from '../../formats/provider-writer.js';
import { isInBucket, type Location, outputLocation } from '../../io/location.js';
import { freeInBackground } from '../../io/output/file-steps.js';
import { waitingForWriters, wasRepaired } from '../../io/output/writer-locks.js';
import { UPLOAD_OPTIONS, type UploadOptions, uploadOptionsOf } from '../../io/s3/options.js';
import { StagedFile } from '../../io/s3/write/staged-file.js';
import type { Attribute } from '../../model/attribute.js';
import type { Dimension } from '../../model/dimension.js';
import type { DimensionList } from '../../model/file-model.js';
import type { Group } from '../../model/group.js';
import type { AtomicType, DataType, UserType } from '../../model/types.js';
import type { Variable } from '../../model/variable.js';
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
import { type AttributeOptions, Definer } from './definer.js';
import { type AttributeInit, rename } from './definitions.js';
import { found, type Owner, ownDimension, ownHolder, ownVariable } from './lookup.js';
import {
  CREATE_OPTIONS,
  type CreateOptions,
  settingsOf,
  UPDATE_OPTIONS,
  type UpdateOptions,
  type VariableOptions,
} from './options.js';
import { PackedVariable } from './packed-variable.js';
import { APPEND_OPTIONS, type AppendOptions, preparingRecords, type Records } from './records.js';
import { WriterSession } from './session.js';
import { openingOriginal, takingOver } from './take-over.js';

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
  readonly #definer: Definer;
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
    this.#definer = new Definer(this.file, this.#session);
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

  /** Does what `open` does, and leaves the event loop free. */
  static async openAwaited(
    location: Location,
    options: UpdateOptions & { readonly signal?: AbortSignal } = {},
  ): Promise<NetcdfWriter> {
    checkOptions(options, [...UPDATE_OPTIONS, 'signal']);
    return run(NetcdfWriter.#opening(outputLocation(location), options), options.signal);
  }

  /** @internal The same, but it waits until it is the file's only writer, and stays that until it closes. */
  static async openAlone(
    location: Location,
    options: UpdateOptions & { readonly signal?: AbortSignal } = {},
  ): Promise<NetcdfWriter> {
    checkOptions(options, [...UPDATE_OPTIONS, 'signal']);
    const opening = () => NetcdfWriter.#opening(outputLocation(location), options, true);
    return run(waitingForWriters(opening), options.signal);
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
    return runReplacing(
      NetcdfWriter.#appendingTo(location, records, options),
      outputLocation(location),
      options?.signal,
    );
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

  static *#opening(path: string, options: UpdateOptions, isAlone = false): Steps<NetcdfWriter> {
    const original = yield* openingOriginal(path, options);
    let writer: NetcdfWriter | undefined;
    try {
      if (original.isIncomplete)
        throw new NetcdfError('TRUNCATED', 'the file is incomplete, and an update would hide that');
      const format = formatOfFile(original);
      writer = new NetcdfWriter(pathFor(format, path), format, options, original);
      yield* takingOver(writer.#session, writer.file, original, settingsOf(options, original.format, format));
      if (isAlone && writer.provider.beingAlone) yield* writer.provider.beingAlone();
      return writer;
    } catch (error) {
      writer?.abort();
      original.close();
      if (wasRepaired(error)) return yield* NetcdfWriter.#opening(path, options, isAlone);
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

  /** Adds a group, by its name or its path. */
  addGroup(path: string): Group {
    return this.#session.run(() => this.#definer.addGroup(path));
  }

  /** Adds a dimension. A fixed length is 1 or more. */
  addDimension(path: string, length: number | 'unlimited'): Dimension {
    return this.#session.run(() => this.#definer.addDimension(path, length));
  }

  /** Defines a netCDF-4 type. Variables and attributes then use the same object. */
  addType<T extends UserType>(type: T, group?: Group | string): T {
    return this.#session.run(() => this.#definer.addType(type, group));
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
    return this.#session.run(() => this.#definer.addVariable(path, type, dimensions, options));
  }

  /** Adds an attribute, or replaces the one of that name. */
  addAttribute(name: string, value: AttributeInit, options?: { type?: DataType; owner?: Owner }): Attribute;
  addAttribute(attribute: Attribute, options?: { owner?: Owner }): Attribute;
  addAttribute(first: string | Attribute, second?: unknown, third: AttributeOptions = {}): Attribute {
    const options = typeof first === 'string' ? third : ((second ?? {}) as AttributeOptions);
    return this.#session.run(() => this.#definer.addAttribute(first, second, options));
  }

  /** Renames an attribute of `owner`, or else a global one. */
  renameAttribute(name: string, newName: string, { owner }: { owner?: Owner } = {}): void {
    this.#session.run(() => this.#definer.renameAttribute(name, newName, owner));
  }

  /** Renames a dimension. A variable of the same name keeps its own. */
  renameDimension(dimension: Dimension | string, newName: string): void {
    this.#session.run(() => rename(ownDimension(this.file, dimension), newName));
  }

  /** Renames a variable. Attributes that name it are not changed. */
  renameVariable(variable: Variable | string, newName: string): void {
    this.#session.run(() => rename(ownVariable(this.file, variable), newName));
  }

  /** Removes an attribute of `owner`, or else a global one. It must exist. */
  removeAttribute(name: string, { owner }: { owner?: Owner } = {}): void {
    this.#session.run(() => found(ownHolder(this.file, owner).removeAttribute(name), 'attribute', name));
  }

  /** Removes a dimension that no variable uses. */
  removeDimension(dimension: Dimension | string): void {
    this.#session.run(() => this.#definer.removeDimension(dimension));
  }

  /** Removes a variable, and leaves its dimensions. */
  removeVariable(variable: Variable | string): void {
    this.#session.run(() => {
      const { group, name } = ownVariable(this.file, variable);
      group?.removeVariable(name);
    });
  }

  /** Makes an unlimited dimension at least this long without writing data, as before several writers share a file. */
  extendDimension(dimension: Dimension | string, length: number): void {
    this.#session.run(() => this.#definer.extendDimension(dimension, length));
  }

  /**
   * Adds records at whatever the end is once it is this writer's turn, calls `sync`, and returns the index of the
   * first. Readers see all of them or none. Record variables that are left out get their fill value.
   */
  append(records: Records, options: AppendOptions = {}): Promise<number> {
    return this.#appends.run(() =>
      runReplacing(this.#appending(records, options), this.file.location, options?.signal),
    );
  }

  /** The same, blocking. */
  appendSync(records: Records, options: Omit<AppendOptions, 'signal'> = {}): number {
    return runSync(this.#appending(records, options));
  }

  /** Makes the file whole and durable under its name, with all that has been written. Writing can go on. */
  sync(): void {
    runSync(this.#finishing({ durable: true, closes: false }));
  }

  /** Does what `sync` does, and leaves the event loop free. */
  syncAwaited(): Promise<void> {
    return runReplacing(this.#finishing({ durable: true, closes: false }), this.file.location);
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
    await runReplacing(this.#finishing({ durable: false, closes: true }, options.signal), this.file.location);
  }

  /** @internal Closes as `closeAwaited` does, and waits for the disk as `sync` does. */
  closeDurably(): Promise<void> {
    return runReplacing(this.#finishing({ durable: true, closes: true }), this.file.location);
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

  /** Does what `abort` does, and leaves the event loop free. */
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
}

/** Runs work that may replace a file, since freeing the old one must not hold the event loop. */
async function runReplacing<T>(work: Steps<T>, path: string, signal?: AbortSignal): Promise<T> {
  const freeReplaced = freeInBackground(path);
  try {
    return await run(work, signal);
  } catch (error) {
    throw inContext(error, { location: path });
  } finally {
    freeReplaced();
  }
}
