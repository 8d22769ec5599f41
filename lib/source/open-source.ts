import { fileURLToPath } from 'node:url';
import { invalidArgument } from '../errors.js';
import type { ByteSource } from './byte-source.js';
import { FileSource, type FileSourceOptions } from './file-source.js';

/** Where a file is: a path, or a URL. */
export type Location = string | URL;

/** How the bytes at a location are reached. */
export interface SourceOptions extends FileSourceOptions {
  readonly signal?: AbortSignal;
}

/** The keys of `SourceOptions`. */
export const SOURCE_OPTIONS = ['io', 'bufferSize', 'signal'] as const;

/** Opens the bytes at a location. */
export function openSourceSync(location: Location, options: SourceOptions): ByteSource {
  return FileSource.openSync(localPath(location), checked(options));
}

/** Opens the bytes at a location without blocking. */
export async function openSource(location: Location, options: SourceOptions): Promise<ByteSource> {
  return FileSource.open(localPath(location), checked(options));
}

/** The path that a location names. */
export function localPath(location: Location): string {
  const text = location instanceof URL ? location.href : location;
  if (typeof text !== 'string' || text === '' || text.includes('\0'))
    throw invalidArgument('location', 'a path or a URL', location);
  if (!text.startsWith('file:')) return text;
  try {
    return text.startsWith('file:/') ? fileURLToPath(text) : text.slice('file:'.length);
  } catch {
    throw invalidArgument('location', 'a file: URL on this machine', text);
  }
}

function checked(options: SourceOptions): SourceOptions {
  const { io = 'auto', bufferSize = 512 } = options;
  if (!['auto', 'mmap', 'pread'].includes(io)) throw invalidArgument('io', '"auto", "mmap" or "pread"', io);
  if (!Number.isSafeInteger(bufferSize) || bufferSize < 512)
    throw invalidArgument('bufferSize', '512 or more', bufferSize);
  return options;
}
