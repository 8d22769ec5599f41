import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { PACKAGE_ROOT } from '../../addon.js';
import { advice, type CallerFlags, callerFlags, type ErrorCode, NetcdfError } from '../../errors.js';
import { runSync, type Steps } from '../../steps.js';
import type { ByteSource } from '../byte-source.js';
import type { FileHandle } from '../local/file-handle.js';
import { FileSource, type FileSourceOptions } from '../local/file-source.js';
import { type CacheKey, DiskCache, type DiskCacheOptions } from './disk-cache.js';
import { archiveKind } from './kind.js';
import { chooseEntry, netcdfEntriesAmong, zipEntries } from './zip.js';

/** How a compressed file is unpacked. */
export interface UnpackOptions extends DiskCacheOptions {
  /** Which file of a zip archive to open. Without it, `NetcdfDataset` takes several netCDF files as one dataset. */
  readonly zipEntry?: string;
}

type Options = UnpackOptions & FileSourceOptions;

/** The unpacked copy of a compressed file, which stands for that file in messages and in `sync`. */
export class UnpackedSource extends FileSource {
  readonly #archive: string;
  readonly #version: string;
  readonly #options: Options;

  constructor(copy: FileHandle, location: string, key: CacheKey, options: Options) {
    super(copy, options, location);
    this.#archive = resolve(location);
    this.#version = key.version;
    this.#options = options;
  }

  override isReplaced(): boolean {
    return localKey(this.#archive, this.#options).version !== this.#version;
  }

  override successor(): FileSource {
    return unpackedSync({ location: this.#archive, close() {} }, this.#options);
  }
}

/** The change time is part of the version, since a tool may replace a file's contents and keep its size and date. */
function localKey(path: string, { zipEntry }: UnpackOptions): CacheKey {
  const { dev, ino, size, mtimeMs, ctimeMs } = statSync(path);
  return {
    identity: JSON.stringify([realpathSync(path), zipEntry]),
    version: [dev, ino, size, mtimeMs, ctimeMs].join(),
  };
}

/** What the disk cache keeps the unpacked copy of an archive under. */
export function copyKey({ location, cacheKey: remote }: ByteSource, options: UnpackOptions): CacheKey {
  if (!remote) return localKey(location, options);
  return { ...remote, identity: JSON.stringify([remote.identity, 'unpacked', options.zipEntry]) };
}

/** Text that only this state of this archive has. */
export function versionOf(archive: ByteSource, key: CacheKey): string {
  return JSON.stringify([archive.cacheKey?.identity ?? archive.location, key.version]);
}

/** The names of the netCDF files of a zip archive, if it has more than one. */
export function* severalNetcdfEntries(archive: ByteSource, options: UnpackOptions): Steps<string[] | undefined> {
  const key = copyKey(archive, options);
  // There is such a copy only if one file could be chosen.
  if (new DiskCache(options).has(key)) return undefined;
  const entries = netcdfEntriesAmong(yield* zipEntries(archive, versionOf(archive, key)));
  // Files that share their bytes would let a small archive fill the disk over and over.
  if (entries.reduce((sum, { storedSize }) => sum + storedSize, 0) > archive.size)
    throw new NetcdfError('CORRUPT', 'the files of this zip archive overlap, or end past its end');
  return entries.length > 1 ? entries.map(({ name }) => name) : undefined;
}

/** Opens the unpacked copy of a local archive, and closes the archive. */
export function unpackedSync(archive: Pick<ByteSource, 'location' | 'close'>, options: Options): FileSource {
  const { location } = archive;
  const cache = new DiskCache(options);
  for (let attempt = 0; attempt < 5; attempt++) {
    const key = localKey(location, options);
    const copy = cache.find(key, options.io ?? 'auto');
    if (copy) {
      archive.close();
      return new UnpackedSource(copy, location, key, options);
    }
    checkEntry(location, key, options);
    unpackInChild(location, cache, [options.zipEntry]);
  }
  const remedies = advice('raise {maxCacheBytes}', 'set NETCDF_MAX_CACHE_BYTES higher');
  throw new NetcdfError('IO', `its unpacked copy keeps being evicted or going stale${remedies}`);
}

/** Throws if the file is a zip archive of which no one file can be chosen. That takes no other process. */
function checkEntry(path: string, key: CacheKey, { zipEntry }: Options): void {
  const archive = FileSource.openSync(path);
  try {
    if (archiveKind(archive) === 'zip') chooseEntry(runSync(zipEntries(archive, versionOf(archive, key))), zipEntry);
  } finally {
    archive.close();
  }
}

/** Unpacks those files of a local zip archive that are not in the cache, with one process for them all. */
export function unpackEntriesSync(path: string, entries: readonly string[], options: Options): void {
  const cache = new DiskCache(options);
  const absent = entries.filter((zipEntry) => !cache.has(localKey(path, { zipEntry })));
  if (absent.length > 0) unpackInChild(path, cache, absent);
}

/** What the unpacking process is asked. An entry of `null` is the only file of an archive. */
export interface UnpackRequest {
  readonly path: string;
  readonly options: DiskCacheOptions;
  readonly entries: readonly (string | null)[];
  readonly flags: CallerFlags | undefined;
}

/** What it prints if it fails. */
export interface UnpackFailure {
  readonly code: ErrorCode;
  readonly reason: string;
}

/** Node decompresses a stream only asynchronously, so a synchronous caller waits for a process that does. */
function unpackInChild(path: string, { options }: DiskCache, wanted: readonly (string | undefined)[]): void {
  const { spawnSync } = createRequire(import.meta.url)('node:child_process') as typeof import('node:child_process');
  const entries = wanted.map((entry) => entry ?? null);
  const input = JSON.stringify({ path: resolve(path), options, entries, flags: callerFlags() } satisfies UnpackRequest);
  const script = join(PACKAGE_ROOT, 'dist/unpack.js');
  const child = spawnSync(process.execPath, [script], { input, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (child.status === 0 && !child.stdout) return;
  if (child.status !== 0)
    throw new NetcdfError('IO', `unpacking failed: ${child.error?.message ?? child.signal ?? child.stderr}`);
  const { code, reason } = JSON.parse(child.stdout) as UnpackFailure;
  throw new NetcdfError(code, reason);
}
