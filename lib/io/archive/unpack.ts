import type { ByteSource } from '../byte-source.js';
import { FileSource, type FileSourceOptions } from '../local/file-source.js';
import { decompress } from './decompress.js';
import { DiskCache } from './disk-cache.js';
import { copyKey, UnpackedSource, type UnpackOptions, versionOf } from './unpacked-source.js';

/** Opens the unpacked copy of an archive, making it if need be, and closes the archive. */
export async function unpacked(
  archive: ByteSource,
  options: UnpackOptions & FileSourceOptions & { readonly signal?: AbortSignal },
): Promise<ByteSource> {
  const { location, cacheKey: remote } = archive;
  const { io = 'auto', zipEntry, signal } = options;
  const key = copyKey(archive, options);
  const contents = () => decompress(archive, zipEntry, versionOf(archive, key), signal);
  const copy = await new DiskCache(options).obtain(key, io, contents, signal);
  archive.close();
  return remote ? new FileSource(copy, options, location) : new UnpackedSource(copy, location, key, options);
}
