import type { NativeFile } from '../addon.js';
import type { TypedStorage } from '../array/dtype.js';
import type { Encoding } from '../array/element.js';
import type { Layout } from '../array/layout.js';
import type { RunDecoder } from '../array/runs.js';
import type { ReadRequest } from '../array/transfer.js';
import type { MappedWindow } from './mapping/mapped-window.js';
import type { SeenUrl } from './seen-url.js';

/** A run of bytes in a source. */
export interface ByteRange {
  readonly position: number;
  readonly length: number;
}

/** @internal How many bytes some ranges have in all. */
export function totalLength(ranges: readonly ByteRange[]): number {
  return ranges.reduce((sum, { length }) => sum + length, 0);
}

export type { Encoding };

/** Elements to fetch from a source, and where they go. */
export interface SourceRead extends Omit<ReadRequest, 'selection'> {
  /** In bytes from the start of the source. */
  readonly layout: Layout;
  readonly encoding: Encoding;
}

/**
 * The bytes of one file, wherever it lies: netCDF-Java's `RandomAccessFile`.
 *
 * Parsers are plain synchronous code over `bytes`. Inside `whenLoaded`, bytes that have not been fetched interrupt the
 * parser with a `NetcdfError` whose code is `ASYNC_ONLY`; they are then awaited and the parser runs again. So a parser
 * keeps only finished results, lets that error through, and serves local and remote files alike. A format that is a
 * long chain of messages is better read with a `Scan`, which never starts again.
 */
export interface ByteSource {
  /** The path, URL or name, as it appears in messages. */
  readonly location: string;
  readonly size: number;
  /** Milliseconds since 1970, where the source knows. */
  readonly lastModified?: number;
  /** Whether bytes can only be awaited, so that metadata must all be loaded while the file opens. */
  readonly isRemote: boolean;
  /** For a file that came over a network: which one it is, and which version. It may hold secrets. */
  readonly cacheKey?: { readonly identity: string; readonly version: string };
  /** @internal For such a file: the means to tell whether its URL still holds it. */
  readonly seenUrl?: SeenUrl;
  /** What the addon can read in place; absent for a remote source. */
  readonly native?: NativeFile | Uint8Array | undefined;

  /** Metadata, through a cache. The result must not be changed. Throws `TRUNCATED` past the end. */
  bytes(position: number, length: number): Uint8Array;
  /** @internal The same for a range inside the source, if that needs no reading. */
  cached?(position: number, length: number): Uint8Array | undefined;
  /** Announces ranges that `bytes` will be asked for, so that one interruption fetches them all. */
  expect(ranges: readonly ByteRange[]): void;
  /** Runs a parser without blocking on the disk or the network. */
  whenLoaded<T>(parse: () => T, signal?: AbortSignal): Promise<T>;
  /** Bulk data, past the cache, in buffers that nothing else holds. */
  fetch(ranges: readonly ByteRange[], signal?: AbortSignal): Promise<Uint8Array[]>;

  /** One element, without entering the addon. */
  element(position: number, encoding: Encoding): number | bigint;
  /** @internal A few neighbouring elements, in the same way. */
  copyRun?(position: number, count: number, decoder: RunDecoder, into: TypedStorage, start: number): void;
  /** @internal The part of the mapping that holds a range, once `element` and `copyRun` have come to use it. */
  windowOver?(position: number, end: number): MappedWindow | undefined;
  /** Gathers, swaps, converts and unpacks in one pass. */
  gatherSync(read: SourceRead): void;
  /** The same off the event loop; no caller may hold `read.into` meanwhile. */
  gather(read: SourceRead, signal?: AbortSignal): Promise<void>;

  /** Looks at the file again, drops cached bytes, and tells whether its size or time has changed. */
  refresh(): boolean;
  /** @internal Refreshes if the file has grown, and tells whether it has. */
  followGrowth?(): boolean;
  /** @internal Says where the file's contents end. A writer that gives up may cut off what follows. */
  expectEnd?(size: number): void;
  /** Whether its location now names another file, as after a rename. */
  isReplaced?(): boolean;
  /** A new source for whatever its location names now. */
  successor?(): ByteSource;
  /** Gives up the system's handles; the next use, or `reacquire`, takes them again. */
  release(): void;
  reacquire(): void;
  close(): void;
}
