import { throwIfAborted } from '../errors.js';
import { BlockCache } from './block-cache.js';
import { checkWithin } from './bounds.js';
import type { ByteRange } from './byte-source.js';
import { interruption } from './interruptions.js';
import { KeptBytes } from './kept-bytes.js';
import { LongParse, type Reads } from './long-parse.js';

const NO_BYTES = new Uint8Array(0);
/** What the cache holds: usually, and while a parser waits. */
const CACHE_BYTES = 32 * 2 ** 20;
const WAITING_CACHE_BYTES = 64 * 2 ** 20;
/** A parser is watched, so as to read ahead for it, from this restart on. Few headers take as many. */
const FIRST_WATCHED_ROUND = 3;
/** A parser that misses more ranges than this at once knows what it needs, and nothing is read ahead for it. */
const MAX_MISSES_TO_READ_AHEAD = 4;
/** Bounds the record of a parser that reads a large file a few bytes at a time. */
const MAX_RECORDED_READS = 2 ** 19;

/** A call of `whenLoaded`. */
interface Parse {
  /** What its latest run has read. */
  reads: Reads;
  /** The reads of that run whose bytes were not there. */
  missed: ByteRange[];
  /** Copies of what it has read, made before the cache drops blocks. */
  kept?: KeptBytes;
  long?: LongParse;
}

/** The metadata half of a `ByteSource` whose bytes take a while to get: the cache, and parsers that restart. */
export abstract class CachedSource {
  abstract readonly location: string;
  abstract readonly size: number;
  abstract readonly isRemote: boolean;
  protected readonly cache: BlockCache;
  #running: Parse | undefined;
  /** Parsers that will run again, and will need again what they have read. */
  #waiting: Set<Parse> | undefined;

  constructor(blockSize: number) {
    this.cache = new BlockCache(blockSize);
  }

  abstract fetch(ranges: readonly ByteRange[], signal?: AbortSignal): Promise<Uint8Array[]>;
  /** Reads now; a source that cannot throws `ASYNC_ONLY`. */
  protected abstract fetchSync(range: ByteRange): Uint8Array;

  bytes(position: number, length: number): Uint8Array {
    checkWithin(this, position, length);
    if (length === 0) return NO_BYTES;
    const parse = this.#running;
    if (parse) this.#record(parse, position, length);
    const held = parse?.kept?.get(position, length) ?? this.cache.get(position, length);
    if (held) return held;
    const range = this.cache.cover(position, length, this.size);
    const start = position - range.position;
    if (parse) return this.#readInParser(parse, range, { position, length }).subarray(start, start + length);
    const bytes = this.fetchSync(range);
    this.#trim();
    this.cache.put(range.position, bytes);
    return bytes.subarray(start, start + length);
  }

  cached(position: number, length: number): Uint8Array | undefined {
    // A parser's reads must go through `bytes`, which records them.
    return this.#running ? undefined : this.cache.get(position, length);
  }

  expect(ranges: readonly ByteRange[]): void {
    const parse = this.#running;
    if (!parse) return;
    const missing: ByteRange[] = [];
    for (const { position, length: stated } of ranges) {
      const length = Math.min(stated, this.size - position);
      if (!(position >= 0 && length > 0)) continue;
      this.#record(parse, position, length);
      if (!this.cache.has(position, length) && !parse.kept?.get(position, length)) missing.push({ position, length });
    }
    if (missing.length > 0 && !parse.long?.mayBlock(parse.reads)) throw this.#interrupt(parse, missing);
  }

  async whenLoaded<T>(parser: () => T, signal?: AbortSignal): Promise<T> {
    const parse: Parse = { reads: { count: 0, latest: [] }, missed: [] };
    try {
      for (let round = 1; ; round++) {
        throwIfAborted(signal);
        const result = this.#run(parse, parser);
        if (result) return result.value;
        this.#waiting ??= new Set();
        this.#waiting.add(parse);
        const fetched: [number, Uint8Array][] = [];
        // Another parser may make the cache drop blocks while this one waits, and then they are fetched too.
        for (let ranges = this.#rangesToFetch(parse); ranges.length > 0; ranges = this.#missing(parse.missed)) {
          const parts = await this.fetch(ranges, signal);
          parse.long?.fetched(ranges);
          for (const [n, { position }] of ranges.entries()) fetched.push([position, parts[n]]);
          for (const [position, bytes] of fetched) this.cache.put(position, bytes);
        }
        if (round === FIRST_WATCHED_ROUND) parse.long = new LongParse(this);
      }
    } finally {
      if (this.#waiting?.delete(parse)) this.#trim();
    }
  }

  /** How many bytes to fetch past what a parser has missed, when its reads have gone to and fro this often. */
  protected readAhead(_round: number): number {
    return 0;
  }

  /** A parser that missed anything runs again, even if it caught the error and went on. */
  #run<T>(parse: Parse, parser: () => T): { value: T } | undefined {
    const outer = this.#running;
    this.#running = parse;
    parse.reads = { count: 0, latest: [] };
    parse.missed = [];
    parse.long?.start();
    try {
      const value = parser();
      return parse.missed.length === 0 ? { value } : undefined;
    } catch (error) {
      if (parse.missed.length === 0) throw error;
      return undefined;
    } finally {
      this.#running = outer;
    }
  }

  #record(parse: Parse, position: number, length: number): void {
    const { reads } = parse;
    if (reads.latest.length >= 2 * MAX_RECORDED_READS) {
      this.#keepReads(parse);
      reads.latest = [];
    }
    reads.count++;
    reads.latest.push(position, length);
  }

  /** Sees to it that a parser can repeat its latest reads whatever the cache drops. */
  #keepReads(parse: Parse): void {
    if (parse.long?.acceptsLoss()) return;
    parse.kept ??= new KeptBytes(this.size, this.cache.blockSize);
    parse.kept.keep(parse.reads.latest, this.cache);
  }

  /** Gives the blocks around a range that is not here, if the parser may block on them, and else interrupts it. */
  #readInParser(parse: Parse, blocks: ByteRange, range: ByteRange): Uint8Array {
    if (!parse.long?.mayBlock(parse.reads)) throw this.#interrupt(parse, [range]);
    // These blocks must not push out those that were awaited, which the parser may not have reached yet.
    const isCached = this.cache.bytes + blocks.length <= CACHE_BYTES;
    const bytes = parse.long.read(blocks, parse.reads, isCached, () => this.fetchSync(blocks));
    if (isCached) this.cache.put(blocks.position, bytes);
    return bytes;
  }

  #interrupt(parse: Parse, missing: readonly ByteRange[]): Error {
    if (parse.missed.length === 0) parse.long?.stop(parse.reads);
    for (const range of missing) parse.missed.push(range);
    return interruption(this.location);
  }

  /** Makes room, and gives the blocks that a parser has missed with those to read ahead. */
  #rangesToFetch({ missed, long }: Parse): ByteRange[] {
    this.#trim();
    const needed = this.#missing(missed);
    if (!long || needed.length > MAX_MISSES_TO_READ_AHEAD) return needed;
    return this.#missing([...missed, ...long.ahead(needed, (round) => this.readAhead(FIRST_WATCHED_ROUND + round))]);
  }

  #missing(ranges: readonly ByteRange[]): ByteRange[] {
    return this.cache.missing(ranges, this.size);
  }

  #trim(): void {
    const budget = this.#waiting?.size ? WAITING_CACHE_BYTES : CACHE_BYTES;
    if (this.cache.bytes <= budget) return;
    for (const parse of this.#waiting ?? []) this.#keepReads(parse);
    // Dropping a good part at once keeps this rare.
    this.cache.trim(0.75 * budget);
  }
}
