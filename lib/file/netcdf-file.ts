import type { Writable } from 'node:stream';
import type { CompoundValue } from '../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../array/index.js';
import { Section, type SectionLike } from '../array/indexing/section.js';
import type { UnknownStorage } from '../array/static-types.js';
import type { CdlOptions } from '../cdl/print/options.js';
import { cdlHeader, writeCdl } from '../cdl/print/write.js';
import { type NcmlOptions, ncmlOf } from '../compose/ncml/write.js';
import { inContext, type NetcdfError, throwIfAborted } from '../errors.js';
import { type Format, type IOServiceProvider, type IOServiceProviderClass, IospMessage } from '../formats/provider.js';
import { closed } from '../io/bounds.js';
import type { ByteSource } from '../io/byte-source.js';
import {
  type Location,
  loadSource,
  loadSourceSync,
  memorySource,
  openSource,
  openSourceSync,
} from '../io/input/open-source.js';
import { writeAll } from '../io/output/write-all.js';
import { streamBigEndian } from '../model/big-endian.js';
import { FileModel } from '../model/file-model.js';
import * as names from '../model/names.js';
import { parseSectionSpec } from '../model/section-spec.js';
import type { Variable } from '../model/variable.js';
import { checkOptions } from '../options.js';
import type { VariableStore } from '../stores/store.js';
import { canOpen, canOpenSync } from './can-open.js';
import type { FileCache } from './file-cache.js';
import { type Bytes, isOptions } from './in-memory.js';
import { OPEN_OPTIONS, type OpenOptions } from './open/options.js';
import { chooseProvider, registerProvider, unregisterProvider } from './open/registry.js';
import { providerStore } from './provider-store.js';
import { type Reopening, Reopenings } from './reopenings.js';
import { givenVariable, givenVariables } from './variable-arguments.js';
import { WarningWatchers } from './warning-watchers.js';

export { OPEN_OPTIONS, type OpenOptions };

interface Abortable {
  readonly signal?: AbortSignal;
}

/** An open file, with its values as they are stored. `new NetcdfFile()` is an empty one, to be built by hand. */
export class NetcdfFile extends FileModel {
  static readonly IOSP_MESSAGE_ADD_RECORD_STRUCTURE = IospMessage.addRecordStructure;
  static readonly IOSP_MESSAGE_CONVERT_RECORD_STRUCTURE = IospMessage.convertRecordStructure;
  static readonly IOSP_MESSAGE_REMOVE_RECORD_STRUCTURE = IospMessage.removeRecordStructure;
  static readonly IOSP_MESSAGE_RANDOM_ACCESS_FILE = IospMessage.randomAccessFile;
  /** The characters that are escaped in a full name, a section spec, and CDL. */
  static readonly reserved = names.RESERVED;
  static readonly reservedSectionSpec = names.RESERVED_SECTION_SPEC;
  static readonly reservedCdl = names.RESERVED_CDL;

  #provider: IOServiceProvider | undefined;
  #source: ByteSource | undefined;
  #options: OpenOptions = {};
  #isClosed = false;
  #reopenings: Reopenings | undefined;
  readonly #watchers = new WarningWatchers();
  #cached: { readonly cache: FileCache; readonly name?: string } | undefined;

  /** Opens a file for reading. */
  static openSync(location: Location, options: OpenOptions = {}): NetcdfFile {
    checkOptions(options, OPEN_OPTIONS);
    return new NetcdfFile().attachSync(openSourceSync(location, options), options);
  }

  /** Opens a file for reading, leaving the event loop free. */
  static async open(location: Location, options: OpenOptions = {}): Promise<NetcdfFile> {
    checkOptions(options, OPEN_OPTIONS);
    return new NetcdfFile().attach(await openSource(location, options), options);
  }

  /** Opens bytes that are in memory, without copying them. `name` stands for the file in messages. */
  static openInMemory(name: string, data: Bytes, options?: OpenOptions): NetcdfFile;
  /** Reads all of a file or a URL into memory, and opens that. The synchronous calls then work for a URL too. */
  static openInMemory(location: Location, options?: OpenOptions): Promise<NetcdfFile>;
  static openInMemory(location: Location, second?: Bytes | OpenOptions, options: OpenOptions = {}) {
    if (isOptions(second)) return NetcdfFile.#load(location, second ?? {});
    checkOptions(options, OPEN_OPTIONS);
    return new NetcdfFile().attachSync(memorySource(location as string, second), options);
  }

  /** Reads all of a local file into memory, and opens that. */
  static openInMemorySync(location: Location, options: OpenOptions = {}): NetcdfFile {
    checkOptions(options, OPEN_OPTIONS);
    return new NetcdfFile().attachSync(loadSourceSync(location, options), options);
  }

  static async #load(location: Location, options: OpenOptions): Promise<NetcdfFile> {
    checkOptions(options, OPEN_OPTIONS);
    return new NetcdfFile().attach(await loadSource(location, options), options);
  }

  /** Whether a provider recognises the file. One that cannot be read at all is an error; one that is absent is not. */
  static canOpenSync(location: Location): boolean {
    return canOpenSync(location);
  }

  /** The same, leaving the event loop free. */
  static canOpen(location: Location, options: Abortable = {}): Promise<boolean> {
    return canOpen(location, options);
  }

  /** Adds a format. Registered providers are tried before the built-in ones: by `sortGroup`, then latest first. */
  static registerIOProvider(provider: IOServiceProviderClass): void {
    registerProvider(provider);
  }
  /** Takes a registered provider away, and tells whether it was there. */
  static unregisterIOProvider(provider: IOServiceProviderClass): boolean {
    return unregisterProvider(provider);
  }

  /** Escapes a name for use in a full name. */
  static escapeName(name: string): string {
    return names.escapeName(name);
  }
  static escapeNameCDL(name: string): string {
    return names.escapeName(name, names.RESERVED_CDL);
  }
  static escapeNameSectionSpec(name: string): string {
    return names.escapeName(name, names.RESERVED_SECTION_SPEC);
  }
  static unescapeName(name: string): string {
    return names.unescapeName(name);
  }
  /** Trims a name, drops its control characters and turns `/` into `_`. */
  static makeValidCdmObjectName(name: string): string {
    return names.makeValidCdmObjectName(name);
  }

  /** The provider that reads this file. */
  get iosp(): IOServiceProvider | undefined {
    return this.#provider;
  }
  /** Which of the five formats of netCDF this is, if any. */
  get format(): Format | undefined {
    return this.#provider?.format;
  }
  get fileTypeId(): string | undefined {
    return this.#provider?.fileTypeId;
  }
  get fileTypeDescription(): string | undefined {
    return this.#provider?.fileTypeDescription;
  }
  get fileTypeVersion(): string | undefined {
    return this.#provider?.fileTypeVersion;
  }
  /** What the provider tells of the file's structure, for debugging. */
  get detailInfo(): string {
    return this.#provider?.detailInfo ?? '';
  }
  get isClosed(): boolean {
    return this.#isClosed;
  }
  /** Whether it lies idle in a `FileCache`. */
  get isUnlocked(): boolean {
    return this.#cached?.cache.isUnlocked(this) ?? false;
  }
  /** The location under which a `FileCache` holds it. */
  get cacheName(): string | undefined {
    return this.#cached?.name;
  }
  /** For `FileCache`: makes `close` hand the file back to that cache. */
  setFileCache(cache: FileCache | undefined, cacheName?: string): void {
    this.#cached = cache && { cache, name: cacheName };
  }

  /** The NcML document that describes this file. */
  toNcML(options: NcmlOptions = {}): string {
    checkOptions(options, ['uri']);
    return this.#guard(() => ncmlOf(this, this.#provider?.joinedFiles?.(), options));
  }

  /** Writes that document to a stream, which stays open. */
  async writeNcML(out: Writable, options: NcmlOptions = {}): Promise<void> {
    await writeAll([Buffer.from(this.toNcML(options))], out).catch((error) => Promise.reject(inContext(error, {})));
  }

  /** Reads by a spec such as `t(0:9,:)` or `record(0:4).t(1,:)`. */
  readSectionSync(spec: string): MultiArrayImpl<UnknownStorage> {
    const { variable, section } = this.#guard(() => parseSectionSpec(this, spec));
    return variable.readSync(section);
  }

  /** Reads by a spec, leaving the event loop free. */
  async readSection(spec: string, { signal }: Abortable = {}): Promise<MultiArrayImpl<UnknownStorage>> {
    const parsed = this.#guard(() => parseSectionSpec(this, spec));
    const array: MultiArray = await (this.#provider?.readSection?.(parsed, signal) ??
      parsed.variable.read(parsed.section, { signal }));
    return array instanceof MultiArrayImpl ? array : array.read(undefined, { signal });
  }

  /** Reads each variable whole. */
  readArraysSync(variables: readonly (Variable | string)[]): MultiArrayImpl<UnknownStorage>[] {
    return givenVariables(this, variables).map((variable) => variable.readSync());
  }

  /** Reads each variable whole, all at once. */
  async readArrays(
    variables: readonly (Variable | string)[],
    { signal }: Abortable = {},
  ): Promise<MultiArrayImpl<UnknownStorage>[]> {
    const resolved = givenVariables(this, variables);
    return Promise.all(resolved.map((variable) => variable.read(undefined, { signal })));
  }

  /** Streams a section, row-major and big-endian, in bounded memory. Gives the number of bytes; `out` stays open. */
  async readToOutputStream(
    variable: Variable | string,
    section: SectionLike | undefined,
    out: Writable,
    { signal }: Abortable = {},
  ): Promise<number> {
    const resolved = givenVariable(this, variable);
    const fitted = this.#guard(() => Section.resolve(section, resolved.shape));
    return (
      this.#provider?.readToOutputStream?.(resolved, fitted, out, signal) ??
      streamBigEndian(resolved, fitted, out, signal)
    );
  }

  /** The elements of a compound variable, such as the record structure, one by one. */
  getStructureIterator(structure: Variable | string, bufferSize?: number): IterableIterator<CompoundValue> {
    const resolved = givenVariable(this, structure);
    return this.#provider?.getStructureIterator?.(resolved, bufferSize) ?? resolved.getStructureIterator(bufferSize);
  }

  /** Streams the file as CDL, as `netcdf dump` prints it, in bounded memory. `out` stays open. */
  writeCDL(out: Writable, options: CdlOptions = {}): Promise<void> {
    return writeCdl(this, out, options);
  }

  /** The declarations as CDL, as `netcdf dump -h` prints them. */
  override toString(): string {
    return this.#isClosed ? `${this.location} (closed)` : this.#guard(() => cdlHeader(this));
  }

  /** Passes a message to the provider, and returns its answer. */
  sendIospMessage(message: unknown): unknown {
    const answer = this.#guard(() => this.#provider?.sendIospMessage?.(message));
    const isAboutRecords = typeof message === 'string' && /^(Add|Convert|Remove)RecordStructure$/.test(message);
    return isAboutRecords ? answer === true : answer;
  }

  /** Takes in the records that have been appended, and tells whether there were any. Every object stays valid. */
  syncExtend(): boolean {
    this.#checkOpen();
    return this.#guard(() => this.#provider?.syncExtend?.() ?? false);
  }

  /**
   * Follows any change of the file, and tells whether there was one. If it has done more than grow, the metadata is
   * read anew, and variables that were taken from it before can no longer be read.
   */
  sync(): boolean {
    this.#checkOpen();
    if (this.#guard(() => this.#reopenIfAsked())) return true;
    const source = this.#source;
    if (!source?.successor) return this.syncExtend();
    return this.#guard(() => {
      const hasChanged = source.refresh();
      const isStale = source.isReplaced?.() || (this.#provider?.needsReopen?.() ?? hasChanged);
      if (!isStale) return this.syncExtend() || hasChanged;
      this.checkMutable();
      const successor = source.successor?.() as ByteSource;
      this.#detach();
      this.attachSync(successor, this.#options);
      return true;
    });
  }

  /** Stops reads that are under way, unmaps the file and closes it. Results stay valid. Closing again does nothing. */
  close(): void {
    if (this.#isClosed || this.#cached?.cache.release(this)) return;
    this.#isClosed = true;
    this.#guard(() => this.#detach());
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal Adds a question that `sync` asks first, as of a glob's matches. */
  reopenWhen(reopening: Reopening): void {
    this.#reopenings ??= new Reopenings();
    this.#reopenings.add(reopening);
  }

  /** @internal Opens a source, which is closed if that fails. */
  attachSync(source: ByteSource, options: OpenOptions): this {
    try {
      throwIfAborted(options.signal);
      this.#start(source, options);
      return this.#finishOpening();
    } catch (error) {
      throw this.#abandon(source, error);
    }
  }

  /** @internal The same without blocking. */
  async attach(source: ByteSource, options: OpenOptions): Promise<this> {
    try {
      await source.whenLoaded(() => this.#start(source, options), options.signal);
      await this.#provider?.load?.(options.signal);
      return this.#finishOpening();
    } catch (error) {
      throw this.#abandon(source, error);
    }
  }

  /** @internal */
  override storeFor(variable: Variable): VariableStore | undefined {
    return this.#provider && providerStore(this.#provider, variable, () => this.#checkOpen());
  }

  /** @internal Tells a call's own `onWarning` of each warning, once, until the function that is returned is called. */
  watchWarnings(onWarning: OpenOptions['onWarning']): () => void {
    return !onWarning || onWarning === this.#options.onWarning ? () => {} : this.#watchers.add(onWarning);
  }

  override warn(message: string): void {
    super.warn(message);
    this.#watchers.tell(`${this.location}: ${message}`);
  }

  /** @internal */
  protected override reportWarning(warning: string): void {
    if (this.#options.onWarning) this.#options.onWarning(warning);
    else if (this.#watchers.isEmpty) process.emitWarning(warning, 'NetcdfWarning');
  }

  #reopenIfAsked(): boolean {
    const reopen = this.#reopenings?.due();
    if (!reopen) return false;
    this.checkMutable();
    this.#detach();
    try {
      reopen();
    } catch (error) {
      this.#isClosed = true;
      throw error;
    }
    return true;
  }

  #start(source: ByteSource, options: OpenOptions): void {
    if (this.#source) this.empty();
    this.#source = source;
    this.#options = options;
    this.setLocation(source.location);
    const provider = new (chooseProvider(source, options.provider))();
    this.#provider = provider;
    if (options.iospMessage !== undefined) provider.sendIospMessage?.(options.iospMessage);
    provider.open(source, this, options);
  }

  #finishOpening(): this {
    this.#provider?.buildFinish?.(this);
    if (this.#options.iospMessage !== undefined) this.sendIospMessage(this.#options.iospMessage);
    this.#options = { ...this.#options, signal: undefined };
    return this;
  }

  #abandon(source: ByteSource, error: unknown): NetcdfError {
    this.#isClosed = true;
    try {
      this.#detach();
    } catch {
      // A provider that never finished opening may fail to close; the first error is the one to report.
    }
    source.close();
    return inContext(error, { location: source.location });
  }

  #detach(): void {
    try {
      this.#provider?.close?.();
    } finally {
      this.#source?.close();
    }
  }

  #checkOpen(): void {
    if (this.#isClosed) throw closed(this.location);
  }

  #guard<T>(run: () => T): T {
    try {
      return run();
    } catch (error) {
      throw inContext(error, { location: this.location });
    }
  }
}
