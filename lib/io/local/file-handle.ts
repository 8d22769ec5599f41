import {
  close,
  closeSync,
  constants,
  fstat,
  fstatSync,
  open,
  openSync,
  read,
  readSync,
  type Stats,
  writeSync,
} from 'node:fs';
import { promisify } from 'node:util';
import { addon, type IoMode, type NativeFile } from '../../addon.js';
import { mayBlock } from '../../concurrency.js';
import { inContext, NetcdfError } from '../../errors.js';
import { truncated } from '../bounds.js';

/** The most that one system call is asked for; Node takes no more than 2 GiB. */
const MAX_READ = 2 ** 30;

const [openAsync, fstatAsync, readAsync] = [promisify(open), promisify(fstat), promisify(read)];

/** Closes the descriptors of files that were dropped without `close`. */
const forgotten = new FinalizationRegistry<number>((descriptor) => close(descriptor, () => {}));

/** Without O_NONBLOCK, opening a named pipe would wait for a writer. */
function flagsFor(writable: boolean): number {
  return (writable ? constants.O_RDWR : constants.O_RDONLY) | (constants.O_NONBLOCK ?? 0);
}

const IS_FOLDER = { code: 'EISDIR' };

/** The system's name for why a file could not be opened, such as `ENOENT` or `EISDIR`. */
export function systemCodeOf(error: unknown): string | undefined {
  return error instanceof NetcdfError ? (error.cause as NodeJS.ErrnoException | undefined)?.code : undefined;
}

/** An open regular file: its descriptor, and the addon's hold on it. */
export class FileHandle {
  readonly path: string;
  readonly descriptor: number;
  stats: Stats;
  readonly #io: IoMode;
  #native: NativeFile | undefined;
  #reading = 0;
  #isClosed = false;

  /** Takes over a descriptor, and closes it if it is not that of a regular file. */
  constructor(path: string, descriptor: number, stats: Stats, io: IoMode) {
    if (!stats.isFile()) {
      closeSync(descriptor);
      const kind = stats.isDirectory()
        ? 'a folder, not a file'
        : 'a pipe or a device, and netCDF needs a file that can seek';
      throw new NetcdfError('IO', `this is ${kind}`, {
        location: path,
        cause: stats.isDirectory() ? IS_FOLDER : undefined,
      });
    }
    this.path = path;
    this.descriptor = descriptor;
    this.stats = stats;
    this.#io = io;
    forgotten.register(this, descriptor, this);
  }

  static openSync(path: string, io: IoMode, writable = false): FileHandle {
    try {
      const descriptor = openSync(path, flagsFor(writable));
      return new FileHandle(path, descriptor, fstatSync(descriptor), io);
    } catch (error) {
      throw inContext(error, { location: path });
    }
  }

  static async open(path: string, io: IoMode): Promise<FileHandle> {
    if (mayBlock()) return FileHandle.openSync(path, io);
    try {
      const descriptor = await openAsync(path, flagsFor(false));
      return new FileHandle(path, descriptor, await fstatAsync(descriptor), io);
    } catch (error) {
      throw inContext(error, { location: path });
    }
  }

  get native(): NativeFile {
    this.#native ??= new (addon().File)(this.descriptor, this.stats.size, this.#io);
    return this.#native;
  }

  /** Looks at the file again, and tells whether its size or time has changed. */
  refresh(): boolean {
    const before = this.stats;
    this.stats = fstatSync(this.descriptor);
    if (this.stats.size !== before.size) this.#native?.resize(this.stats.size);
    return this.stats.size !== before.size || this.stats.mtimeMs !== before.mtimeMs;
  }

  /** Fills `bytes`, or the first `length` of them, from a position. */
  readSync(bytes: Uint8Array, position: number, length = bytes.length): void {
    for (let done = 0; done < length; ) {
      const count = readSync(this.descriptor, bytes, done, Math.min(MAX_READ, length - done), position + done);
      if (count === 0) throw this.#ended(position + length);
      done += count;
    }
  }

  /** Fills `bytes` from a position, on libuv's threads. */
  async read(bytes: Uint8Array, position: number): Promise<void> {
    if (mayBlock(bytes.length)) return this.readSync(bytes, position);
    this.#reading++;
    try {
      for (let done = 0; done < bytes.length; ) {
        const length = Math.min(MAX_READ, bytes.length - done);
        const { bytesRead } = await readAsync(this.descriptor, bytes, done, length, position + done);
        if (bytesRead === 0) throw this.#ended(position + bytes.length);
        done += bytesRead;
      }
    } finally {
      if (--this.#reading === 0 && this.#isClosed) closeSync(this.descriptor);
    }
  }

  /** Writes all of `bytes` at a position. */
  writeSync(bytes: Uint8Array, position: number): void {
    for (let done = 0; done < bytes.length; ) {
      done += writeSync(this.descriptor, bytes, done, Math.min(MAX_READ, bytes.length - done), position + done);
    }
  }

  /** Stops the addon's work and unmaps. The descriptor outlives any read under way, which could else hit another file. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    forgotten.unregister(this);
    this.#native?.close();
    if (this.#reading === 0) closeSync(this.descriptor);
  }

  #ended(wanted: number): NetcdfError {
    return truncated({ location: this.path, size: fstatSync(this.descriptor).size }, wanted);
  }
}
