import { invalidArgument, NetcdfError, throwIfAborted } from '../errors.js';
import { SeenObjects } from '../io/local/seen-objects.js';
import { stamp, stampSync } from '../io/local/stamp.js';
import { fullLocation, type Location } from '../io/location.js';
import { checkOptions } from '../options.js';
import { NetcdfFile } from './netcdf-file.js';

/** How long after the soft limit is passed the cleanup runs. */
const CLEANUP_DELAY_MS = 100;
/** The longest that a timer of Node's can wait. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** The limits of a `FileCache`. A limit or a period of 0 or less is turned off. */
export interface FileCacheOptions {
  readonly name?: string;
  /** A cleanup closes idle files, least recently used first, until this many are open. 50 by default. */
  readonly min?: number;
  /** With more files open, a cleanup follows in 100 ms. Twice `min` by default. */
  readonly softLimit?: number;
  /** With more files open, a cleanup runs at once. Twice `softLimit` by default. */
  readonly hardLimit?: number;
  /** A cleanup also runs this often. Off by default. */
  readonly periodSeconds?: number;
}

/** How a file is acquired. */
export interface AcquireOptions<Opened> {
  /** Opens a copy when none is idle; `NetcdfFile.open` or `openSync` by default. */
  readonly open?: (location: string, signal?: AbortSignal) => Opened;
  /** Copies with equal keys can stand in for each other. By default: the same location and the same `open` function. */
  readonly key?: unknown;
  readonly signal?: AbortSignal;
  /** @internal Whether a copy of a URL serves as it is, since the caller wants the version that it first saw. */
  readonly keepsVersion?: boolean;
}

/** What a `FileCache` says of one open copy. */
export interface CachedFile {
  readonly location: string;
  readonly isLocked: boolean;
  /** How often it has been acquired. */
  readonly uses: number;
}

interface Entry {
  readonly file: NetcdfFile;
  readonly location: string;
  readonly key: unknown;
  /** What tells apart the copies that have the default key. */
  readonly opener: unknown;
  readonly stamp: string;
  isLocked: boolean;
  uses: number;
}

type Request = Pick<Entry, 'location' | 'key' | 'opener'>;

/** Keeps files open between uses. `acquire` locks an idle copy or opens another, and the file's `close` unlocks it. */
export class FileCache {
  readonly name: string;
  readonly min: number;
  readonly softLimit: number;
  readonly hardLimit: number;
  readonly periodSeconds: number;
  /** Least recently used first. */
  readonly #entries = new Map<NetcdfFile, Entry>();
  readonly #copies = new Map<unknown, Entry[]>();
  #hits = 0;
  #misses = 0;
  #isEnabled = true;
  #delayed: NodeJS.Timeout | undefined;
  #periodic: NodeJS.Timeout | undefined;

  constructor(options: FileCacheOptions = {}) {
    checkOptions(options, ['name', 'min', 'softLimit', 'hardLimit', 'periodSeconds']);
    const { name = '', ...limits } = options;
    for (const [key, value] of Object.entries(limits)) {
      if (value !== undefined && !Number.isFinite(value)) throw invalidArgument(key, 'a number', value);
    }
    const stated = [limits.softLimit, limits.hardLimit].filter((limit = 0) => limit > 0) as number[];
    this.name = name;
    this.min = Math.max(0, limits.min ?? Math.min(50, ...stated.map((limit) => limit >> 1)));
    this.softLimit = limits.softLimit ?? Math.max(1, 2 * this.min);
    this.hardLimit = limits.hardLimit ?? 2 * this.softLimit;
    this.periodSeconds = limits.periodSeconds ?? 0;
    if (stated.some((limit) => limit < this.min)) throw invalidArgument('min', 'no more than the limits', this.min);
  }

  /** How many files are open, locked or idle. */
  get size(): number {
    return this.#entries.size;
  }
  /** How often an idle copy was found. */
  get hits(): number {
    return this.#hits;
  }
  /** How often a file had to be opened. */
  get misses(): number {
    return this.#misses;
  }
  /** The open files, least recently used first. */
  get files(): CachedFile[] {
    return [...this.#entries.values()].map(({ location, isLocked, uses }) => ({ location, isLocked, uses }));
  }

  /** An open file that is the caller's alone until its `close`. A copy whose file has changed is never handed out. */
  acquireSync<T extends NetcdfFile = NetcdfFile>(location: Location, options: AcquireOptions<T> = {}): T {
    const request = requestFor(location, options);
    const now = stampSync(request.location);
    const open = options.open ?? ((path) => NetcdfFile.openSync(path));
    return (this.#lockIdle(request, now) ?? this.#add(open(request.location, options.signal), request, now)) as T;
  }

  /** The same, leaving the event loop free. For a URL it asks the server whether the file has changed. */
  async acquire<T extends NetcdfFile = NetcdfFile>(
    location: Location,
    options: AcquireOptions<T | Promise<T>> = {},
  ): Promise<T> {
    const request = requestFor(location, options);
    const now = await stamp(request.location);
    const open = options.open ?? ((path, signal) => NetcdfFile.open(path, { signal }));
    let idle = this.#lockIdle(request, now);
    while (idle && !options.keepsVersion && !(await this.#confirm(idle, options.signal)))
      idle = this.#lockIdle(request, now);
    return (idle ?? this.#add(await open(request.location, options.signal), request, now)) as T;
  }

  /** Unlocks a file, as its `close` does, and tells whether this cache holds it. */
  release(file: NetcdfFile): boolean {
    const entry = this.#entries.get(file);
    if (!entry) return false;
    entry.isLocked = false;
    this.#entries.delete(file);
    this.#entries.set(file, entry);
    this.#keepLimits();
    return true;
  }

  /** Whether the file lies idle in this cache. */
  isUnlocked(file: NetcdfFile): boolean {
    return this.#entries.get(file)?.isLocked === false;
  }

  /** @internal Whether a copy is open under a key. */
  holds(key: unknown): boolean {
    return this.#copies.has(key);
  }

  /** Closes every copy of a location or a key, locked or not. */
  remove(key: unknown): void {
    const copies = this.#copies.get(key) ?? (isLocation(key) ? this.#copies.get(fullLocation(key)) : undefined);
    for (const entry of copies ?? []) this.#discard(entry);
  }

  /** Closes idle files, least recently used first, until `min` are open. */
  cleanup(): void {
    clearTimeout(this.#delayed);
    this.#delayed = undefined;
    for (const entry of this.#entries.values()) {
      if (this.size <= this.min) break;
      if (!entry.isLocked) this.#discard(entry);
    }
  }

  /** Closes all idle files, and with `force` the locked ones too. */
  clearCache({ force = false }: { force?: boolean } = {}): void {
    for (const entry of this.#entries.values()) if (force || !entry.isLocked) this.#discard(entry);
  }

  /** Keeps no files until `enable`. Idle ones close now, and locked ones when their users close them. */
  disable(): void {
    this.#isEnabled = false;
    this.clearCache();
    for (const entry of this.#entries.values()) this.#forget(entry);
  }

  enable(): void {
    this.#isEnabled = true;
  }

  [Symbol.dispose](): void {
    this.disable();
  }

  #lockIdle({ key, opener }: Request, now: string): NetcdfFile | undefined {
    for (const entry of this.#copies.get(key) ?? []) {
      if (entry.isLocked || entry.opener !== opener) continue;
      if (entry.stamp !== now || isOutOfDate(entry.file)) {
        this.#discard(entry);
        continue;
      }
      entry.isLocked = true;
      entry.uses++;
      this.#hits++;
      return entry.file;
    }
    this.#misses++;
    return undefined;
  }

  /** Asks the servers whether a copy that has just been locked is still what they hold, and closes it if not. */
  async #confirm(file: NetcdfFile, signal: AbortSignal | undefined): Promise<boolean> {
    const urls = file.seenObjects().flatMap((seen) => seen.urls);
    const isCurrent = await SeenObjects.areCurrent(urls, signal).catch((error) => {
      file.close();
      throw error;
    });
    const entry = this.#entries.get(file);
    if (entry && isCurrent) return true;
    this.#hits--;
    if (entry) this.#discard(entry);
    else file.close();
    return false;
  }

  #add(file: NetcdfFile, request: Request, now: string): NetcdfFile {
    if (!(file instanceof NetcdfFile)) throw invalidArgument('the result of open', 'a NetcdfFile', file);
    if (file.cacheName !== undefined) throw new NetcdfError('INVALID_ARGUMENT', 'open gave a file that a cache holds');
    if (!this.#isEnabled) return file;
    const entry = { ...request, file, stamp: now, isLocked: true, uses: 1 };
    this.#entries.set(file, entry);
    this.#copies.set(entry.key, [...(this.#copies.get(entry.key) ?? []), entry]);
    file.setFileCache(this, entry.location);
    this.#keepLimits();
    return file;
  }

  /** No timer holds the process, and none runs for an empty cache. */
  #keepLimits(): void {
    if (this.hardLimit > 0 && this.size > this.hardLimit) this.cleanup();
    else if (this.softLimit > 0 && this.size > this.softLimit) {
      this.#delayed ??= setTimeout(() => this.cleanup(), CLEANUP_DELAY_MS).unref();
    }
    if (this.periodSeconds > 0 && this.size > 0) {
      this.#periodic ??= setInterval(() => this.cleanup(), Math.min(this.periodSeconds * 1000, MAX_DELAY_MS)).unref();
    }
  }

  #discard(entry: Entry): void {
    this.#forget(entry);
    try {
      entry.file.close();
    } catch (error) {
      // Whoever set off this cleanup has nothing to do with that file.
      entry.file.warn(`closing failed: ${(error as NetcdfError).reason}`);
    }
  }

  #forget(entry: Entry): void {
    const others = this.#copies.get(entry.key)?.filter((other) => other !== entry) ?? [];
    if (others.length > 0) this.#copies.set(entry.key, others);
    else this.#copies.delete(entry.key);
    this.#entries.delete(entry.file);
    entry.file.setFileCache(undefined);
    if (this.size > 0) return;
    clearInterval(this.#periodic);
    this.#periodic = undefined;
  }
}

function requestFor(given: Location, options: AcquireOptions<unknown>): Request {
  checkOptions(options, ['open', 'key', 'signal', 'keepsVersion']);
  throwIfAborted(options.signal);
  const location = fullLocation(given);
  const { key, open } = options;
  return key === undefined ? { location, key: location, opener: open } : { location, key, opener: undefined };
}

/** Whether a file must be opened anew although what lies at its own location has not changed. */
function isOutOfDate(file: NetcdfFile): boolean {
  return file.iosp?.isOutOfDate || file.seenObjects().some((seen) => seen.mayHaveChanged());
}

function isLocation(value: unknown): value is Location {
  return value instanceof URL || (typeof value === 'string' && value !== '');
}
