import { NetcdfError, throwIfAborted } from '../errors.js';
import { BlockCache } from './block-cache.js';
import { checkWithin } from './bounds.js';
import type { ByteRange } from './byte-source.js';

const NO_BYTES = new Uint8Array(0);

/** The metadata half of a `ByteSource` whose bytes take a while to get: the cache, and parsers that restart. */
export abstract class CachedSource {
  abstract readonly location: string;
  abstract readonly size: number;
  protected readonly cache: BlockCache;
  /** While `whenLoaded` runs a parser: the ranges that it has missed. */
  #missed: ByteRange[] | undefined;
  /** Parsers that will run again need their blocks to stay. */
  #waiting = 0;

  constructor(blockSize: number) {
    this.cache = new BlockCache(blockSize);
  }

  abstract fetch(ranges: readonly ByteRange[], signal?: AbortSignal): Promise<Uint8Array[]>;
  /** Reads now; a source that cannot throws `ASYNC_ONLY`. */
  protected abstract fetchSync(range: ByteRange): Uint8Array;

  bytes(position: number, length: number): Uint8Array {
    checkWithin(this, position, length);
    if (length === 0) return NO_BYTES;
    const cached = this.cache.get(position, length);
    if (cached) return cached;
    this.expect([{ position, length }]);
    const range = this.cache.cover(position, length, this.size);
    const bytes = this.fetchSync(range);
    if (this.#waiting === 0) this.cache.trim();
    this.cache.put(range.position, bytes);
    return bytes.subarray(position - range.position, position - range.position + length);
  }

  expect(ranges: readonly ByteRange[]): void {
    if (!this.#missed) return;
    const missing = this.cache.missing(
      ranges.filter(({ position }) => position >= 0),
      this.size,
    );
    if (missing.length === 0) return;
    for (const range of missing) this.#missed.push(range);
    throw new NetcdfError('ASYNC_ONLY', 'these bytes have not been fetched yet', { location: this.location });
  }

  async whenLoaded<T>(parse: () => T, signal?: AbortSignal): Promise<T> {
    this.#waiting++;
    try {
      for (let round = 0; ; round++) {
        throwIfAborted(signal);
        const attempt = this.#attempt(parse);
        if ('value' in attempt) return attempt.value;
        const more = attempt.missed.length <= 4 ? this.readAhead(round) : 0;
        const wanted = attempt.missed.map(({ position, length }) => ({ position, length: length + more }));
        const ranges = this.cache.missing(wanted, this.size);
        const fetched = await this.fetch(ranges, signal);
        for (const [n, range] of ranges.entries()) this.cache.put(range.position, fetched[n]);
      }
    } finally {
      if (--this.#waiting === 0) this.cache.trim();
    }
  }

  /** How many bytes to fetch past what a parser has missed, when it has been restarted this often. */
  protected readAhead(_round: number): number {
    return 0;
  }

  /** A parser that missed anything runs again, even if it caught the error and went on. */
  #attempt<T>(parse: () => T): { value: T } | { missed: ByteRange[] } {
    const outer = this.#missed;
    const missed: ByteRange[] = [];
    this.#missed = missed;
    try {
      const value = parse();
      return missed.length === 0 ? { value } : { missed };
    } catch (error) {
      if (missed.length === 0) throw error;
      return { missed };
    } finally {
      this.#missed = outer;
    }
  }
}
