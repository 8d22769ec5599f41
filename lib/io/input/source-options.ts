import { invalidArgument } from '../../errors.js';
import type { UnpackOptions } from '../archive/unpacked-source.js';
import type { HttpOptions } from '../http/options.js';
import type { FileSourceOptions } from '../local/file-source.js';
import { checkS3Options, type S3Options } from '../s3/options.js';

/** How the bytes at a location are reached. */
export interface SourceOptions extends FileSourceOptions, UnpackOptions, HttpOptions, S3Options {
  readonly signal?: AbortSignal;
}

/** The keys of `SourceOptions`. */
export const SOURCE_OPTIONS = [
  ...['io', 'bufferSize', 'signal', 'headers', 'timeout', 'retries', 'credentials', 'anonymous'],
  ...['zipEntry', 'cacheFolder', 'maxCacheBytes', 'maxUnpackedBytes'],
];

/** The values of the option `io`. */
export const IO_MODES = ['auto', 'mmap', 'pread', 'direct'];

/** Throws if an option for local files or for buckets has a value that it cannot have. */
export function checkSourceOptions(options: SourceOptions): void {
  const { io = 'auto', bufferSize = 512 } = options;
  checkS3Options(options);
  if (!IO_MODES.includes(io)) throw invalidArgument('io', '"auto", "mmap", "pread" or "direct"', io);
  if (!Number.isSafeInteger(bufferSize) || bufferSize < 512)
    throw invalidArgument('bufferSize', '512 or more', bufferSize);
}
