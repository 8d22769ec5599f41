import { addon } from '../../addon.js';
import { elementSize, type TypedStorage } from '../../array/dtype.js';
import { gatherJob } from '../../array/gather.js';
import { layoutExtent } from '../../array/layout.js';
import { forEachConcurrently, giveTurn, isTurnDue, Limiter } from '../../concurrency.js';
import { NetcdfError } from '../../errors.js';
import { run } from '../../steps.js';
import type { CacheKey } from '../archive/disk-cache.js';
import { checkWithin } from '../bounds.js';
import { type ByteRange, type ByteSource, type SourceRead, totalLength } from '../byte-source.js';
import { CachedSource } from '../cached-source.js';
import { withoutSecrets } from '../location.js';
import { mergeRanges, REMOTE_RANGES, rangeOver, spansOf } from '../ranges.js';
import type { HttpClient } from './client.js';
import { checkSameVersion, requestRange, type Version } from './range-requests.js';
import { Requests } from './requests.js';

/** The unit in which a remote file is cached. */
export const HTTP_BLOCK_BYTES = 2 ** 14;
/** Short ranges need many requests under way to hide a server's delay, and long ones few to bound the memory. */
const MAX_REQUESTS = 64;
const MIN_REQUESTS = 8;
const BYTES_UNDER_WAY = 2 ** 25;
const MAX_REQUEST_BYTES = REMOTE_RANGES.maxLength;
/** Reads of values up to this long go through the block cache, since their neighbours tend to follow. */
const SMALL_READ_BYTES = 2 ** 16;
const MAX_READ_AHEAD_BYTES = 2 ** 20;

/** A file on a server that answers range requests. */
export class HttpSource extends CachedSource implements ByteSource {
  readonly location: string;
  readonly size: number;
  readonly lastModified: number | undefined;
  readonly isRemote = true;
  readonly #url: URL;
  readonly #client: HttpClient;
  readonly #version: Version;
  readonly #limiter = new Limiter(MAX_REQUESTS);
  readonly #requests: Requests;

  /** @param head - the first bytes, a whole number of blocks or all of the file */
  constructor(url: URL, client: HttpClient, version: Version, head: Uint8Array) {
    super(HTTP_BLOCK_BYTES);
    this.location = withoutSecrets(url);
    this.size = version.size ?? 0;
    this.lastModified = Date.parse(version.modified ?? '') || undefined;
    this.#url = url;
    this.#requests = new Requests(this.location);
    this.#client = client;
    this.#version = version;
    this.cache.put(0, head);
  }

  get cacheKey(): CacheKey {
    return remoteKey(this.#url, this.#version);
  }

  async fetch(ranges: readonly ByteRange[], signal?: AbortSignal): Promise<Uint8Array[]> {
    for (const { position, length } of ranges) checkWithin(this, position, length);
    const results = new Array<Uint8Array>(ranges.length);
    const runs = mergeRanges(ranges, REMOTE_RANGES);
    await forEachConcurrently(
      runs,
      Math.min(runs.length, requestsFor(totalLength(runs) / runs.length)),
      async (run) => {
        const bytes = await this.#download(run, signal);
        for (const n of run.members) {
          const start = ranges[n].position - run.position;
          results[n] = bytes.subarray(start, start + ranges[n].length);
        }
      },
    );
    return results;
  }

  async gather({ layout, encoding, into, unpacking }: SourceRead, signal?: AbortSignal): Promise<void> {
    const width = elementSize(encoding.dtype);
    checkWithin(this, layoutExtent(layout).high, width);
    const whole = gatherJob({ data: new Uint8Array(0), encoding, layout }, into as TypedStorage, unpacking);
    const elements = { from: layout, to: { ...whole.to, shape: layout.shape } };
    const spans = await run(spansOf(elements, width, REMOTE_RANGES), signal);
    const first = spans.next();
    if (first.done) return;
    const requests = requestsFor(rangeOver(first.value.from, width).length);
    await forEachConcurrently(startingWith(first.value, spans), requests, async ({ from, to }) => {
      const range = rangeOver(from, width);
      const data = await this.#values(range, signal);
      while (isTurnDue()) await giveTurn();
      const source = { ...whole.from, data, offset: from.offset - range.position, strides: from.strides };
      addon().gatherSync({
        ...whole,
        shape: from.shape,
        from: source,
        to: { ...whole.to, offset: to.offset, strides: to.strides },
      });
    });
  }

  element(): never {
    throw this.#requests.asyncOnly();
  }

  gatherSync(): never {
    throw this.#requests.asyncOnly();
  }

  refresh(): never {
    throw new NetcdfError('ASYNC_ONLY', 'to read what a URL holds now, open it again', { location: this.location });
  }

  release(): void {}

  reacquire(): void {}

  close(): void {
    this.cache.clear();
    this.#requests.close();
  }

  protected fetchSync(): never {
    throw this.#requests.asyncOnly();
  }

  /** Metadata that takes many round trips is spread over the file, and a round trip costs more than its bytes. */
  protected override readAhead(round: number): number {
    return round < 3 ? 0 : Math.min(MAX_READ_AHEAD_BYTES, HTTP_BLOCK_BYTES * 2 ** Math.floor(round / 3));
  }

  #values(range: ByteRange, signal?: AbortSignal): Promise<Uint8Array> {
    if (range.length > SMALL_READ_BYTES) return this.#download(range, signal);
    return this.whenLoaded(() => this.bytes(range.position, range.length), signal);
  }

  async #download({ position, length }: ByteRange, signal?: AbortSignal): Promise<Uint8Array> {
    const cached = this.cache.get(position, length);
    if (cached) return cached.slice();
    const bytes = new Uint8Array(length);
    const starts = Array.from({ length: Math.ceil(length / MAX_REQUEST_BYTES) }, (_, n) => n * MAX_REQUEST_BYTES);
    await forEachConcurrently(starts, Math.min(starts.length, MIN_REQUESTS), (start) =>
      this.#limiter.run(() =>
        this.#request(position + start, bytes.subarray(start, start + MAX_REQUEST_BYTES), signal),
      ),
    );
    return bytes;
  }

  #request(position: number, into: Uint8Array, signal?: AbortSignal): Promise<void> {
    const check = (version: Version) => checkSameVersion(this.#version, version);
    return this.#requests.run(
      (own) => requestRange(this.#client, { url: this.#url, position, into, check, signal: own }),
      signal,
    );
  }
}

/** How many requests for ranges of about this length run at once. */
function requestsFor(length: number): number {
  return Math.max(MIN_REQUESTS, Math.min(MAX_REQUESTS, Math.floor(BYTES_UNDER_WAY / (length || 1))));
}

function* startingWith<T>(first: T, rest: Iterable<T>): Generator<T> {
  yield first;
  yield* rest;
}

/** The key of a remote file's copy. Where the server gives no way to tell versions apart, no copy is used twice. */
export function remoteKey(url: URL, { size, etag, modified }: Version): CacheKey {
  return { identity: url.href, version: JSON.stringify([size, etag ?? modified ?? Math.random()]) };
}
