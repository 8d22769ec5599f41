import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { PACKAGE_ROOT } from '../../addon.js';
import { type ErrorCode, NetcdfError } from '../../errors.js';
import type { ByteSource } from '../byte-source.js';
import type { FileHandle } from '../file-handle.js';
import { FileSource, type FileSourceOptions } from '../file-source.js';
import { type CacheKey, DiskCache, type DiskCacheOptions } from './disk-cache.js';

/** How a compressed file is unpacked. */
export interface UnpackOptions extends DiskCacheOptions {
  /** Which file of a zip archive to open, where it has several. */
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
export function localKey(path: string, { zipEntry }: UnpackOptions): CacheKey {
  const { dev, ino, size, mtimeMs, ctimeMs } = statSync(path);
  return {
    identity: JSON.stringify([realpathSync(path), zipEntry]),
    version: [dev, ino, size, mtimeMs, ctimeMs].join(),
  };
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
    unpackInChild(resolve(location), { ...cache.options, zipEntry: options.zipEntry });
  }
  throw new NetcdfError('IO', 'its unpacked copy keeps being evicted or going stale; raise maxCacheBytes');
}

/** Node decompresses a stream only asynchronously, so a synchronous caller waits for a process that does. */
function unpackInChild(path: string, options: UnpackOptions): void {
  const { spawnSync } = createRequire(import.meta.url)('node:child_process') as typeof import('node:child_process');
  const input = JSON.stringify({ path, options });
  const child = spawnSync(process.execPath, [join(PACKAGE_ROOT, 'dist/unpack.js')], { input, encoding: 'utf8' });
  if (child.status === 0 && !child.stdout) return;
  if (child.status !== 0)
    throw new NetcdfError('IO', `unpacking failed: ${child.error?.message ?? child.signal ?? child.stderr}`);
  const { code, reason } = JSON.parse(child.stdout) as { code: ErrorCode; reason: string };
  throw new NetcdfError(code, reason);
}
