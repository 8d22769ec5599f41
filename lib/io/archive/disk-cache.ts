import {
  closeSync,
  existsSync,
  fstatSync,
  fsync,
  futimesSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmSync,
  statSync,
  writeFile,
} from 'node:fs';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { IoMode } from '../../addon.js';
import { advice, inContext, invalidArgument, NetcdfError, throwIfAborted } from '../../errors.js';
import { FileHandle } from '../local/file-handle.js';
import { PendingFile } from '../output/pending-file.js';

const DEFAULT_BYTES = 32 * 2 ** 30;
/** A temporary file that has not grown for this long was left by a process that was killed. */
const ABANDONED_MS = 3_600_000;
const ENTRY_NAME = /^[\da-f]{32}-[\da-f]{16}$/;
const TEMPORARY_NAME = /^\.[\da-f]{32}-.*\.part$/;

const FILES_SEEN_PER_STORE = 16;

/** By folder: what this process knows it to hold, and how many more files it may add before it looks again. */
const usages = new Map<string, { bytes: number; storesLeft: number }>();

/** Where unpacked and downloaded files are kept. Each option has an environment variable, for the command. */
export interface DiskCacheOptions {
  /** `NETCDF_CACHE_FOLDER`; by default `netcdf-native` in the user's cache folder. */
  readonly cacheFolder?: string;
  /** `NETCDF_MAX_CACHE_BYTES`; past it, the files used longest ago are removed. 32 GiB by default. */
  readonly maxCacheBytes?: number;
  /** `NETCDF_MAX_UNPACKED_BYTES`; a file that expands past it is refused. 32 GiB by default. */
  readonly maxUnpackedBytes?: number;
}

/** What a cached file is a copy of. A new version makes the copies of older ones stale. */
export interface CacheKey {
  readonly identity: string;
  readonly version: string;
}

/** Files in a folder that several processes share. One that is open stays readable when another process removes it. */
export class DiskCache {
  readonly options: Required<DiskCacheOptions>;

  constructor(options: DiskCacheOptions) {
    const folder = options.cacheFolder ?? process.env.NETCDF_CACHE_FOLDER;
    this.options = {
      cacheFolder: folder ? made(resolve(folder)) : defaultFolder(),
      maxCacheBytes: byteLimit(options, 'maxCacheBytes', 'NETCDF_MAX_CACHE_BYTES'),
      maxUnpackedBytes: byteLimit(options, 'maxUnpackedBytes', 'NETCDF_MAX_UNPACKED_BYTES'),
    };
  }

  /** Whether there is a copy just now. */
  has(key: CacheKey): boolean {
    return existsSync(this.#pathOf(key));
  }

  /** The copy, open, if there is one. */
  find(key: CacheKey, io: IoMode): FileHandle | undefined {
    try {
      const handle = FileHandle.openSync(this.#pathOf(key), io);
      futimesSync(handle.descriptor, new Date(), handle.stats.mtime);
      handle.refresh();
      if (handle.stats.size <= this.options.maxUnpackedBytes) return handle;
      handle.close();
      throw this.#tooLarge();
    } catch (error) {
      if (error instanceof NetcdfError && error.code === 'NOT_FOUND') return undefined;
      throw error;
    }
  }

  /** The copy, open; made from `contents` unless there is one, or another process is already making it. */
  async obtain(
    key: CacheKey,
    io: IoMode,
    contents: () => AsyncIterable<Uint8Array>,
    signal?: AbortSignal,
  ): Promise<FileHandle> {
    const found = this.find(key, io);
    if (found) return found;
    const lock = await this.#lock(key, signal);
    try {
      return this.find(key, io) ?? (await this.#store(this.#pathOf(key), io, contents(), signal));
    } finally {
      lock.close();
    }
  }

  async #lock({ identity }: CacheKey, signal?: AbortSignal): Promise<FileHandle> {
    const path = join(this.options.cacheFolder, 'lock');
    closeSync(openSync(path, 'a'));
    const lock = FileHandle.openSync(path, 'pread', true);
    while (!signal?.aborted && !lock.native.lock(Number.parseInt(digest(identity).slice(0, 4), 16), 'exclusive'))
      await sleep(20);
    if (signal?.aborted) lock.close();
    throwIfAborted(signal);
    return lock;
  }

  async #store(
    path: string,
    io: IoMode,
    contents: AsyncIterable<Uint8Array>,
    signal?: AbortSignal,
  ): Promise<FileHandle> {
    const file = new PendingFile(path, true);
    let handle: FileHandle | undefined;
    try {
      let size = 0;
      for await (const piece of contents) {
        throwIfAborted(signal);
        size += piece.length;
        if (size > this.options.maxUnpackedBytes) throw this.#tooLarge();
        await promisify(writeFile)(file.handle.descriptor, piece);
      }
      await promisify(fsync)(file.handle.descriptor);
      // It is opened before it has its name, since from then on another process may evict it.
      const descriptor = openSync(file.handle.path, 'r');
      handle = new FileHandle(path, descriptor, fstatSync(descriptor), io);
      file.commit(false);
      if (!this.#postponesEviction(size)) this.#evictAround(path);
      return handle;
    } catch (error) {
      handle?.close();
      throw inContext(error, {});
    } finally {
      file.discard();
    }
  }

  /** Looking through a large folder after each of many small files would take quadratic time. */
  #postponesEviction(added: number): boolean {
    const usage = usages.get(this.options.cacheFolder);
    if (!usage) return false;
    usage.bytes += added;
    return usage.storesLeft-- > 0 && usage.bytes <= this.options.maxCacheBytes;
  }

  /** Removes stale copies, abandoned files, and the least recently used of the rest. It touches no other file. */
  #evictAround(kept: string): void {
    const folder = this.options.cacheFolder;
    const files = readdirSync(folder).flatMap((name) => {
      const path = join(folder, name);
      const stats =
        ENTRY_NAME.test(name) || TEMPORARY_NAME.test(name) ? statSync(path, { throwIfNoEntry: false }) : undefined;
      return stats ? [{ path, stats, isEntry: ENTRY_NAME.test(name) }] : [];
    });
    let total = files.reduce((bytes, { stats }) => bytes + stats.size, 0);
    const storesLeft = Math.floor(files.length / FILES_SEEN_PER_STORE);
    // A large folder that is full gets room for the files that come before the next look.
    const isCrowded = storesLeft > 0 && total > this.options.maxCacheBytes;
    const limit = this.options.maxCacheBytes * (isCrowded ? 1 - 1 / FILES_SEEN_PER_STORE : 1);
    const isWaste = ({ path, stats, isEntry }: (typeof files)[number]) =>
      isEntry ? path.slice(0, -16) === kept.slice(0, -16) : Date.now() - stats.mtimeMs > ABANDONED_MS;
    for (const file of files.sort(
      (a, b) => Number(isWaste(b)) - Number(isWaste(a)) || a.stats.atimeMs - b.stats.atimeMs,
    )) {
      if (file.path === kept || !(isWaste(file) || (file.isEntry && total > limit))) continue;
      rmSync(file.path, { force: true });
      total -= file.stats.size;
    }
    usages.set(folder, { bytes: total, storesLeft });
  }

  #pathOf({ identity, version }: CacheKey): string {
    return join(this.options.cacheFolder, `${digest(identity).slice(0, 32)}-${digest(version).slice(0, 16)}`);
  }

  #tooLarge(): NetcdfError {
    const remedies = advice('raise {maxUnpackedBytes}', 'set NETCDF_MAX_UNPACKED_BYTES higher');
    return new NetcdfError('TOO_LARGE', `it comes to more than ${this.options.maxUnpackedBytes} bytes${remedies}`);
  }
}

function digest(text: string): string {
  // Loading node:crypto takes longer than opening a plain file does.
  const { createHash } = createRequire(import.meta.url)('node:crypto') as typeof import('node:crypto');
  return createHash('sha256').update(text).digest('hex');
}

function byteLimit(options: DiskCacheOptions, option: 'maxCacheBytes' | 'maxUnpackedBytes', variable: string): number {
  const given = options[option] ?? process.env[variable];
  const name = options[option] === undefined ? variable : option;
  const limit = Number(given === '' ? DEFAULT_BYTES : (given ?? DEFAULT_BYTES));
  if (!(limit >= 0)) throw invalidArgument(name, 'a number of bytes', given);
  return Math.min(limit, Number.MAX_SAFE_INTEGER);
}

function made(folder: string): string {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}

/** Services often have no home that they may write to. */
function defaultFolder(): string {
  try {
    return made(join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'netcdf-native'));
  } catch {
    const user = process.getuid?.();
    const folder = made(join(tmpdir(), `netcdf-native-${user}`));
    if (lstatSync(folder).uid === user) return folder;
    throw new NetcdfError('IO', `the cache folder ${folder} belongs to another user; set NETCDF_CACHE_FOLDER`);
  }
}
