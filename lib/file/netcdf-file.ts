import type { Writable } from 'node:stream';
import type { CompoundValue } from '../array/dtype.js';
import { type MultiArray, MultiArrayImpl } from '../array/index.js';
import { Section, type SectionLike } from '../array/indexing/section.js';
import type { UnknownStorage } from '../array/static-types.js';
import type { CdlOptions } from '../cdl/print/options.js';
import { cdlHeader, writeCdl } from '../cdl/print/write.js';
import { type NcmlOptions, ncmlOf } from '../compose/ncml/write.js';
import { inContext } from '../errors.js';
import { building } from '../formats/building.js';
import { type Format, type IOServiceProvider, type IOServiceProviderClass, IospMessage } from '../formats/provider.js';
import { closed } from '../io/bounds.js';
import { memoryInput } from '../io/input/memory-input.js';
import type { SeenObjects } from '../io/local/seen-objects.js';
import type { Location } from '../io/location.js';
import { writeAll } from '../io/output/write-all.js';
import { streamBigEndian } from '../model/big-endian.js';
import { FileModel } from '../model/file-model.js';
import * as names from '../model/names.js';
import { parseSectionSpec } from '../model/section-spec.js';
import type { Variable } from '../model/variable.js';
import { checkOptions } from '../options.js';
import { run, runSync, type Steps } from '../steps.js';
import type { VariableStore } from '../stores/store.js';
import { deliverWarning } from '../warnings.js';
import type { FileCache } from './file-cache.js';
import { type InMemory, isOptions } from './in-memory.js';
import { type Openable, Opener } from './open/opener.js';
import { OPEN_OPTIONS, type OpenOptions, type OpenRequest } from './open/options.js';
import type { Outer } from './open/reader.js';
import { isRecognised } from './open/recognise.js';
import { registerProvider, unregisterProvider } from './open/registry.js';
import { providerStore } from './provider-store.js';
import { givenVariable, readEach } from './variable-arguments.js';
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

  #opener: Opener | undefined;
  #isClosed = false;
  readonly #watchers = new WarningWatchers();
  #cached: { readonly cache: FileCache; readonly name?: string } | undefined;

  /** Opens a file for reading. */
  static openSync(location: Location, options: OpenOptions = {}): NetcdfFile {
    return runSync(openFile(location, { options }));
  }

  /** Opens a file for reading, leaving the event loop free. */
  static async open(location: Location, options: OpenOptions = {}): Promise<NetcdfFile> {
    return run(openFile(location, { options }), options.signal);
  }

  /** Opens bytes that are in memory, without copying them. `name` stands for the file in messages. */
  static openInMemory(name: string, data: InMemory, options?: OpenOptions): NetcdfFile;
  /** Reads all of a file or a URL into memory, and opens that. The synchronous calls then work for a URL too. */
  static openInMemory(location: Location, options?: OpenOptions): Promise<NetcdfFile>;
  static openInMemory(location: Location, second?: InMemory | OpenOptions, options: OpenOptions = {}) {
    if (isOptions(second)) return NetcdfFile.#load(location, second ?? {});
    checkOptions(options, OPEN_OPTIONS);
    return runSync(openFile(memoryInput(location as string, second, options), { options }));
  }

  /** Reads all of a local file into memory, and opens that. */
  static openInMemorySync(location: Location, options: OpenOptions = {}): NetcdfFile {
    return runSync(openFile(location, { options, loads: true }));
  }

  static async #load(location: Location, options: OpenOptions): Promise<NetcdfFile> {
    return run(openFile(location, { options, loads: true }), options.signal);
  }

  /** Whether a provider recognises the file. One that cannot be read at all is an error; one that is absent is not. */
  static canOpenSync(location: Location): boolean {
    return runSync(isRecognised(location, {}));
  }

  /** The same, leaving the event loop free. */
  static async canOpen(location: Location, options: Abortable = {}): Promise<boolean> {
    return run(isRecognised(location, options), options.signal);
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
    return this.#opener?.provider;
  }
  /** Which of the five formats of netCDF this is, if any. */
  get format(): Format | undefined {
    return this.iosp?.format;
  }
  get fileTypeId(): string | undefined {
    return this.iosp?.fileTypeId;
  }
  get fileTypeDescription(): string | undefined {
    return this.iosp?.fileTypeDescription;
  }
  get fileTypeVersion(): string | undefined {
    return this.iosp?.fileTypeVersion;
  }
  /** What the provider tells of the file's structure, for debugging. */
  get detailInfo(): string {
    return this.iosp?.detailInfo ?? '';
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
    return runSync(this.#ncml(options));
  }

  /** Writes that document to a stream, which stays open. */
  async writeNcML(out: Writable, options: NcmlOptions = {}): Promise<void> {
    const text = await run(this.#ncml(options));
    await writeAll([Buffer.from(text)], out).catch((error) => Promise.reject(inContext(error, {})));
  }

  /** Reads by a spec such as `t(0:9,:)` or `record(0:4).t(1,:)`. */
  readSectionSync(spec: string): MultiArrayImpl<UnknownStorage> {
    const { variable, section } = this.#guard(() => parseSectionSpec(this, spec));
    return variable.readSync(section);
  }

  /** Reads by a spec, leaving the event loop free. */
  async readSection(spec: string, { signal }: Abortable = {}): Promise<MultiArrayImpl<UnknownStorage>> {
    const parsed = this.#guard(() => parseSectionSpec(this, spec));
    const array: MultiArray = await (this.iosp?.readSection?.(parsed, signal) ??
      parsed.variable.read(parsed.section, { signal }));
    return array instanceof MultiArrayImpl ? array : array.read(undefined, { signal });
  }

  /** Reads each variable whole. */
  readArraysSync(variables: readonly (Variable | string)[]): MultiArrayImpl<UnknownStorage>[] {
    return runSync(readEach(this, variables));
  }

  /** Reads each variable whole, several at a time. */
  async readArrays(
    variables: readonly (Variable | string)[],
    { signal }: Abortable = {},
  ): Promise<MultiArrayImpl<UnknownStorage>[]> {
    return run(readEach(this, variables), signal);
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
      this.iosp?.readToOutputStream?.(resolved, fitted, out, signal) ?? streamBigEndian(resolved, fitted, out, signal)
    );
  }

  /** The elements of a compound variable, such as the record structure, one by one. */
  getStructureIterator(structure: Variable | string, bufferSize?: number): IterableIterator<CompoundValue> {
    const resolved = givenVariable(this, structure);
    return this.iosp?.getStructureIterator?.(resolved, bufferSize) ?? resolved.getStructureIterator(bufferSize);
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
    const answer = this.#guard(() => this.iosp?.sendIospMessage?.(message));
    const isAboutRecords = typeof message === 'string' && /^(Add|Convert|Remove)RecordStructure$/.test(message);
    return isAboutRecords ? answer === true : answer;
  }

  /** Takes in the records that have been appended, and tells whether there were any. Every object stays valid. */
  syncExtend(): boolean {
    this.#checkOpen();
    return this.#guard(() => this.iosp?.syncExtend?.() ?? false);
  }

  /**
   * Follows any change of the file, and tells whether there was one. If it has done more than grow, the metadata is
   * read anew, and variables that were taken from it before can no longer be read.
   */
  sync(): boolean {
    this.#checkOpen();
    return this.#guard(() => this.#opener?.sync() ?? false);
  }

  /** Stops reads that are under way, unmaps the file and closes it. Results stay valid. Closing again does nothing. */
  close(): void {
    if (this.#isClosed || this.#cached?.cache.release(this)) return;
    this.#isClosed = true;
    this.#guard(() => this.#opener?.close());
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal Opens something as this file, which is new. */
  *openFrom(given: Openable, request: OpenRequest, outer?: Outer): Steps<this> {
    this.#opener = new Opener(this, request, outer);
    yield* this.fillBy(this.#opener.open(given), request.options);
    return this;
  }

  /** @internal Does the work that fills the file, at the first opening and at each later one. */
  *fillBy(work: Steps, _options: OpenOptions): Steps {
    try {
      yield* work;
    } catch (error) {
      this.#isClosed = true;
      throw error;
    }
  }

  /** @internal */
  seenObjects(): SeenObjects[] {
    return this.#opener?.seenObjects() ?? [];
  }

  /** @internal An empty file, for a dataset that this one names. */
  newMember(_withConventions: boolean): NetcdfFile {
    return new NetcdfFile();
  }

  /** @internal */
  override storeFor(variable: Variable): VariableStore | undefined {
    return this.iosp && providerStore(this.iosp, variable, () => this.#checkOpen());
  }

  /** @internal Tells a call's own `onWarning` of each warning, once, until the function that is returned is called. */
  watchWarnings(onWarning: OpenOptions['onWarning']): () => void {
    return !onWarning || onWarning === this.#opener?.options.onWarning ? () => {} : this.#watchers.add(onWarning);
  }

  override warn(message: string): void {
    super.warn(message);
    this.#watchers.tell(`${this.location}: ${message}`);
  }

  /** @internal */
  protected override reportWarning(warning: string): void {
    const onWarning = this.#opener?.options.onWarning;
    if (onWarning || this.#watchers.isEmpty) deliverWarning(warning, onWarning);
  }

  *#ncml(options: NcmlOptions): Steps<string> {
    checkOptions(options, ['uri']);
    yield* building(this);
    try {
      return yield* ncmlOf(this, this.iosp?.joinedFiles?.(), options);
    } catch (error) {
      throw inContext(error, { location: this.location });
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

function openFile(given: Openable, request: OpenRequest): Steps<NetcdfFile> {
  checkOptions(request.options, OPEN_OPTIONS);
  return new NetcdfFile().openFrom(given, request);
}
