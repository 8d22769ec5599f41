import { fstatSync, type Stats, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { IoMode, NativeFile } from '../../addon.js';
import type { TypedStorage } from '../../array/dtype.js';
import type { Encoding } from '../../array/element.js';
import { gatherPlaced, gatherPlacedSync, type Placed } from '../../array/gather.js';
import type { RunDecoder } from '../../array/runs.js';
import { mayBlock } from '../../concurrency.js';
import { NetcdfError, throwIfAborted } from '../../errors.js';
import { checkWithin, closed } from '../bounds.js';
import type { ByteRange, ByteSource, SourceRead } from '../byte-source.js';
import { CachedSource } from '../cached-source.js';
import type { MappedWindow } from '../mapping/mapped-window.js';
import { ElementReader } from './element-reader.js';
import { FileHandle } from './file-handle.js';

const DEFAULT_BLOCK_SIZE = 4096;

/** How a local file is read. */
export interface FileSourceOptions {
  /** Forces the mapping, `pread`, or reads past the page cache; by default each read takes what suits it. */
  readonly io?: IoMode;
  /** The unit in which metadata is read, in bytes. */
  readonly bufferSize?: number;
}

/** A file on a disk. */
export class FileSource extends CachedSource implements ByteSource {
  readonly location: string;
  readonly isRemote = false;
  /** Reopening must not depend on the working directory. */
  readonly #path: string;
  readonly #io: IoMode;
  #handle: FileHandle | undefined;
  #stats: Stats;
  #elements: ElementReader | undefined;
  #contentsEnd = 0;
  #isClosed = false;

  constructor(
    handle: FileHandle,
    { io = 'auto', bufferSize = DEFAULT_BLOCK_SIZE }: FileSourceOptions = {},
    location = handle.path,
  ) {
    super(bufferSize);
    this.location = location;
    this.#path = resolve(handle.path);
    this.#io = io;
    this.#handle = handle;
    this.#stats = handle.stats;
  }

  static openSync(path: string, options: FileSourceOptions = {}): FileSource {
    return new FileSource(FileHandle.openSync(path, options.io ?? 'auto'), options);
  }

  static async open(path: string, options: FileSourceOptions = {}): Promise<FileSource> {
    return new FileSource(await FileHandle.open(path, options.io ?? 'auto'), options);
  }

  get size(): number {
    return this.#stats.size;
  }

  get lastModified(): number {
    return this.#stats.mtimeMs;
  }

  get native(): NativeFile | undefined {
    return this.handle.native;
  }

  successor(): FileSource {
    return new FileSource(FileHandle.openSync(this.#path, this.#io), { io: this.#io }, this.location);
  }

  isReplaced(): boolean {
    return !isSameFile(statSync(this.#path), this.#stats);
  }

  async fetch(ranges: readonly ByteRange[], signal?: AbortSignal): Promise<Uint8Array[]> {
    throwIfAborted(signal);
    return Promise.all(
      ranges.map(async ({ position, length }) => {
        checkWithin(this, position, length);
        const bytes = uninitialised(length);
        await this.handle.read(this.#partToRead(bytes, position), position);
        if (this.#isClosed) throw closed(this.location);
        return bytes;
      }),
    );
  }

  override async whenLoaded<T>(parse: () => T, signal?: AbortSignal): Promise<T> {
    if (!mayBlock()) return super.whenLoaded(parse, signal);
    throwIfAborted(signal);
    return parse();
  }

  protected fetchSync({ position, length }: ByteRange): Uint8Array {
    const bytes = uninitialised(length);
    this.handle.readSync(this.#partToRead(bytes, position), position);
    return bytes;
  }

  element(position: number, encoding: Encoding): number | bigint {
    return (this.#elements ?? this.#openElements()).element(position, encoding);
  }

  copyRun(position: number, count: number, decoder: RunDecoder, into: TypedStorage, start: number): void {
    (this.#elements ?? this.#openElements()).copyRun(position, count, decoder, into, start);
  }

  windowOver(position: number, end: number): MappedWindow | undefined {
    return this.#elements?.windowOver(position, end);
  }

  gatherSync(read: SourceRead): void {
    gatherPlacedSync(this.#place(read), read);
  }

  async gather(read: SourceRead, signal?: AbortSignal): Promise<void> {
    const handle = this.handle;
    try {
      await gatherPlaced(this.#place(read), read, signal);
    } catch (error) {
      // Reading the handle here also keeps it, and so its descriptor, alive while the addon works.
      throw handle !== this.#handle ? closed(this.location) : error;
    }
  }

  refresh(): boolean {
    const handle = this.handle;
    const before = this.#stats;
    handle.refresh();
    this.#stats = handle.stats;
    this.#closeElements();
    this.cache.clear();
    return this.size !== before.size || this.lastModified !== before.mtimeMs;
  }

  followGrowth(): boolean {
    return fstatSync(this.handle.descriptor).size > this.size && this.refresh();
  }

  expectEnd(size: number): void {
    this.#contentsEnd = size;
  }

  release(): void {
    this.cache.clear();
    this.releaseHandle();
  }

  /** Gives up the descriptor and the mapping, but keeps the bytes that parsers have loaded. */
  protected releaseHandle(): void {
    this.#closeElements();
    this.#handle?.close();
    this.#handle = undefined;
  }

  reacquire(): void {
    if (this.#isClosed) throw closed(this.location);
    if (this.#handle) return;
    const handle = FileHandle.openSync(this.#path, this.#io);
    if (!isSameFile(handle.stats, this.#stats)) {
      handle.close();
      throw new NetcdfError('IO', 'the file has been replaced since it was opened', { location: this.location });
    }
    this.#handle = handle;
  }

  close(): void {
    this.#isClosed = true;
    this.release();
  }

  protected get handle(): FileHandle {
    if (!this.#handle) this.reacquire();
    return this.#handle as FileHandle;
  }

  /** A block that runs on past the contents must not fail for lack of the rest. */
  #partToRead(bytes: Uint8Array, position: number): Uint8Array {
    const needed = this.#contentsEnd - position;
    if (needed <= 0 || needed >= bytes.length) return bytes;
    return bytes.fill(0, needed).subarray(0, Math.max(needed, fstatSync(this.handle.descriptor).size - position));
  }

  #closeElements(): void {
    this.#elements?.close();
    this.#elements = undefined;
  }

  #openElements(): ElementReader {
    this.#elements = new ElementReader(this.handle, this.size, this.#io);
    return this.#elements;
  }

  #place({ encoding, layout }: SourceRead): Placed {
    return { data: this.handle.native, encoding, layout };
  }
}

/** Whether two results of `stat` are of one file. */
export function isSameFile(a: Stats, b: Stats): boolean {
  return a.ino === b.ino && a.dev === b.dev;
}

/** New bytes that nothing else holds, for a read that will fill them all. */
export function uninitialised(length: number): Uint8Array {
  return new Uint8Array(Buffer.allocUnsafeSlow(length).buffer, 0, length);
}
