import { allocate } from '../../array/storage.js';
import { inContext, invalidArgument, NetcdfError } from '../../errors.js';
import { archiveKind, hasPlainName } from '../archive/kind.js';
import { unpackedSync } from '../archive/unpacked-source.js';
import type { ByteSource } from '../byte-source.js';
import { FileSource } from '../local/file-source.js';
import { httpUrl, type Location, localPath, withoutSecrets } from '../location.js';
import { MemorySource } from '../memory-source.js';
import { piecesOf } from '../pieces.js';
import { checkSourceOptions, type SourceOptions } from './source-options.js';

export { IO_MODES, SOURCE_OPTIONS, type SourceOptions } from './source-options.js';
export { type Location, localPath };

/** Opens the bytes at a location, unpacking a compressed file. */
export function openSourceSync(location: Location, options: SourceOptions): ByteSource {
  if (httpUrl(location)) {
    const reason = 'a URL cannot be opened synchronously; use "await open()", and then "await variable.read()"';
    throw new NetcdfError('ASYNC_ONLY', reason, { location: withoutSecrets(location) });
  }
  const source = FileSource.openSync(localPath(location), checked(options));
  try {
    return isArchive(source) ? unpackedSync(source, options) : source;
  } catch (error) {
    source.close();
    throw inContext(error, { location: source.location });
  }
}

/** The same without blocking, and over HTTP too. */
export async function openSource(location: Location, options: SourceOptions): Promise<ByteSource> {
  const url = httpUrl(location);
  const source = url
    ? await (await import('../http/open-url.js')).openUrl(url, checked(options))
    : await FileSource.open(localPath(location), checked(options));
  try {
    if (!(await source.whenLoaded(() => isArchive(source), options.signal))) return source;
    return await (await import('../archive/unpack.js')).unpacked(source, options);
  } catch (error) {
    source.close();
    throw inContext(error, { location: source.location });
  }
}

/** A source over a caller's bytes. */
export function memorySource(name: string, data: ArrayBufferView | ArrayBufferLike): ByteSource {
  if (typeof name !== 'string') throw invalidArgument('name', 'a string', name);
  if (ArrayBuffer.isView(data)) return new MemorySource(name, data);
  if (data instanceof ArrayBuffer || data instanceof SharedArrayBuffer)
    return new MemorySource(name, new DataView(data));
  throw invalidArgument('data', 'a Buffer, a typed array or an ArrayBuffer', data);
}

/** Reads all the bytes at a location into memory. */
export async function loadSource(location: Location, options: SourceOptions): Promise<ByteSource> {
  const source = await openSource(location, options);
  try {
    if ('isDap' in source)
      throw new NetcdfError('UNSUPPORTED', 'an OPeNDAP dataset is no file; use open, or copy it to one');
    const bytes = allocate('uint8', source.size) as Uint8Array;
    let position = 0;
    for await (const piece of piecesOf(source, options.signal)) {
      bytes.set(piece, position);
      position += piece.length;
    }
    return new MemorySource(source.location, bytes);
  } catch (error) {
    throw inContext(error, { location: source.location });
  } finally {
    source.close();
  }
}

/** The same for a local file, on this thread. */
export function loadSourceSync(location: Location, options: SourceOptions): ByteSource {
  const source = openSourceSync(location, options);
  try {
    return new MemorySource(source.location, source.bytes(0, source.size));
  } catch (error) {
    throw inContext(error, { location: source.location });
  } finally {
    source.close();
  }
}

/** Throws if the file at a path is one that `open` unpacks: a write would land in the archive, and destroy it. */
export function checkNotArchive(path: string): void {
  const source = FileSource.openSync(path);
  try {
    if (isArchive(source))
      throw new NetcdfError('READ_ONLY', 'a compressed file cannot be changed; unpack it first', { location: path });
  } finally {
    source.close();
  }
}

/** A file with another extension may be in a registered format that is built on zip or gzip. */
function isArchive(source: ByteSource): boolean {
  return source.size >= 4 && archiveKind(source) !== undefined && hasPlainName(source.location);
}

function checked(options: SourceOptions): SourceOptions {
  checkSourceOptions(options);
  return options;
}
