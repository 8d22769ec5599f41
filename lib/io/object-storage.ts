import { describeValue, NetcdfError } from '../errors.js';
import type { Steps } from '../steps.js';
import type { ByteRange, ByteSource } from './byte-source.js';

/** How much of an object `ObjectStorage.read` takes. */
export interface ObjectReadOptions {
  /** The part to read; by default all. A range that ends past the object's end is a `TRUNCATED` error. */
  readonly range?: ByteRange;
  /** In place of `range`: how many bytes to read from the object's end. A shorter object is read whole. */
  readonly last?: number;
  /** More bytes than this are a `TOO_LARGE` error. The default is 1 GiB. */
  readonly maxBytes?: number;
  /** @internal Whether the caller bounds its own reads, of which a server may then have more under way. */
  readonly isScheduled?: boolean;
  /** @internal On a server: is given the version of the object that each answer is of, and may throw to refuse it. */
  readonly checkVersion?: (version: { size?: number; etag?: string; modified?: string }) => void;
}

/**
 * Objects under one root, each with a key such as `t/0.0`: the files of a folder, the entries of a zip archive, or
 * the URLs under a prefix. `undefined` always means that there is no such object. Any other failure is thrown.
 */
export interface ObjectStorage {
  /** The root, as it appears in messages. */
  readonly location: string;
  /** Whether its objects can only be awaited. */
  readonly isRemote: boolean;

  /** Where the object with a key is, as it appears in messages. */
  locationOf(key: string): string;
  /** Reads an object, or a range of it, with one request. Nothing else holds the result. */
  read(key: string, options?: ObjectReadOptions): Steps<Uint8Array | undefined>;
  /** Opens an object for many reads. The source closes with the file, and may be closed sooner. */
  open(key: string): Steps<ByteSource | undefined>;
  /**
   * The names directly under a prefix such as `t` or `t/`, sorted; by default those under the root. The name of a
   * folder ends in `/`. A storage that cannot list, as on an HTTP server, throws `UNSUPPORTED`.
   */
  list(prefix?: string): Steps<string[]>;
  /**
   * @internal The path of an object that is a file on this machine, which the addon's threads may then read. It throws
   * as `read` would if the object may not be reached.
   */
  localPath?(key: string): string | undefined;
  /** @internal Takes note that such a file has been read. It may throw, so that what was read is not used. */
  noteRead?(file: ReadFile): void;
}

/** @internal A local object as it was while it was open. */
export interface ReadFile {
  readonly key: string;
  readonly path: string;
  readonly size: number;
  readonly ino: number;
  readonly mtimeMs: number;
}

/**
 * A storage as its owner sees it. It checks no key against the policy, so providers are never given one. Its prefixes
 * end in no slash.
 */
export interface OwnedStorage extends ObjectStorage {
  /**
   * The absolute path or the full URL of a key's object. A storage that has this also takes any such address on its
   * machine in place of a key. One whose objects lie inside a file, or in memory, lacks it.
   */
  addressOf?(key: string): string;
  /** Gives up the system's handles of its open sources. The next use of a source takes its handle again. */
  release(): void;
  /** Closes its open sources, and stops the requests that are under way. */
  close(): void;
}

const DEFAULT_MAX_BYTES = 2 ** 30;

/** The most bytes that a read may give. */
export function maxBytesOf({ maxBytes = DEFAULT_MAX_BYTES }: ObjectReadOptions): number {
  return maxBytes;
}

/** The part of an object of `size` bytes that a read takes. */
export function rangeOf({ range, last }: ObjectReadOptions, size: number): ByteRange {
  const length = Math.min(size, last ?? size);
  return range ?? { position: size - length, length };
}

/** Throws unless a read may give this many bytes. */
export function checkReadSize(length: number, options: ObjectReadOptions, location: string): void {
  if (length <= maxBytesOf(options)) return;
  const reason = `at most ${maxBytesOf(options)} bytes of it may be read at once, and this read has ${length}`;
  throw new NetcdfError('TOO_LARGE', reason, { location });
}

/** Whether a name is a key: parts joined by `/`, of which none is empty, `.` or `..`. It cannot leave its root. */
export function isKey(name: string): boolean {
  return !/(^|\/)\.{0,2}(\/|$)|[\\\0]|^file:/.test(name);
}

/** The error for a name that should have been a key. */
export function notAKey(name: unknown, location: string): NetcdfError {
  const reason = `${describeValue(name)} is not a key, which is a relative path without an empty part, "." or ".."`;
  return new NetcdfError('INVALID_ARGUMENT', reason, { location });
}
