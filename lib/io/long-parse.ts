import { LONGEST_TURN_MS, now } from '../concurrency.js';
import { type ByteRange, type ByteSource, totalLength } from './byte-source.js';
import { DiskPace } from './disk-pace.js';
import { Walk } from './walk.js';

/** A parser may block on a local file once it has been watched for this many runs. */
const RUNS_BEFORE_BLOCKING = 5;
/** A read that takes less than this, and a millisecond for each `CACHED_BYTES_PER_MS`, came from the page cache. */
const CACHED_READ_MS = 0.02;
const CACHED_BYTES_PER_MS = 2 ** 19;

/** The reads of one run of a parser. */
export interface Reads {
  count: number;
  /** The position and the length of each of the latest. */
  latest: number[];
}

/**
 * Keeps linear a parser that is restarted again and again, as one is that walks a chain of messages. It reads ahead
 * along the walk. Where that cannot help, as between large messages of uneven size, two rules keep the restarts from
 * costing much more than the reading:
 *
 * - The longer a run takes, the more is worth reading ahead to spare one.
 * - A run may read a local file on this thread, until it has waited for the disk as long as it has computed. A run
 *   holds the event loop in any case, and this at most doubles that time.
 */
export class LongParse {
  readonly #size: number;
  readonly #isRemote: boolean;
  readonly #walk: Walk;
  readonly #pace = new DiskPace();
  #runs = 0;
  /** How many reads were made up to the first miss, in the run that came farthest. */
  #reached = 0;
  /** Whether bytes that it has read are no longer held. */
  #hasLostBytes = false;
  #isRunning = false;
  /** When the run started or stopped, how long it has waited for the disk, and how long it took. */
  #since = now();
  #diskMs = 0;
  #runMs = 0;
  /** How long the last awaited read took. */
  #fetchMs = 0;
  /** The blocks that were last read on this thread. */
  #last: { readonly position: number; readonly bytes: Uint8Array } | undefined;
  /** How often, and by how many bytes, it has read ahead without a walk to follow. */
  #blindRounds = 0;
  #blindBytes = 0;

  constructor({ size, isRemote }: Pick<ByteSource, 'size' | 'isRemote'>) {
    this.#size = size;
    this.#isRemote = isRemote;
    this.#walk = new Walk(isRemote);
  }

  /** A run starts. */
  start(): void {
    this.#runs++;
    this.#isRunning = true;
    this.#since = now();
    this.#diskMs = 0;
  }

  /** The run has met its first miss. */
  stop({ count, latest }: Reads): void {
    const runMs = now() - this.#since - this.#diskMs;
    // The shorter of two runs, since one may have been held up by something else.
    this.#walk.delayMs = Math.min(runMs, this.#runMs);
    this.#runMs = runMs;
    this.#isRunning = false;
    // A parser that keeps finished results reads less each time, and then only its miss is known to be new.
    const fresh = Math.max(1, count - this.#reached);
    for (let n = Math.max(0, latest.length - 2 * fresh); n < latest.length; n += 2)
      this.#walk.add(latest[n], latest[n + 1]);
    this.#reached = Math.max(this.#reached, count);
  }

  /** What to fetch besides the blocks that were missed. `blind` tells how much where the reads make no walk. */
  ahead(missed: readonly ByteRange[], blind: (round: number) => number): ByteRange[] {
    this.#since = now();
    const ranges = this.#walk.ahead(this.#size);
    if (ranges) return ranges;
    // Past the size of the file, the same bytes are being fetched and dropped unread.
    const length = this.#blindBytes < this.#size ? blind(this.#blindRounds++) : 0;
    this.#blindBytes += length * missed.length;
    return missed.map((range) => ({ position: range.position + range.length, length }));
  }

  /** The awaited read has ended. */
  fetched(ranges: readonly ByteRange[]): void {
    this.#fetchMs = now() - this.#since;
    this.#pace.add(this.#fetchMs, totalLength(ranges));
  }

  /** Asked before bytes that it has read may be dropped: whether the parser will just read them again from the disk. */
  acceptsLoss(): boolean {
    this.#hasLostBytes ||= this.#readsOnThisThread;
    return this.#readsOnThisThread;
  }

  /** Whether the last of `reads` is to be read now, and not awaited. */
  mayBlock(reads: Reads): boolean {
    if (!this.#isRunning || !this.#readsOnThisThread) return false;
    if (this.#isRepeated(reads)) return true;
    const computedMs = now() - this.#since - this.#diskMs;
    const isWorthIt = this.#pace.isQuick || computedMs > this.#fetchMs;
    return isWorthIt && this.#diskMs < Math.max(LONGEST_TURN_MS, computedMs);
  }

  /** Reads blocks now, with `fetchSync`. `isCached` tells whether the cache will take them. */
  read(blocks: ByteRange, reads: Reads, isCached: boolean, fetchSync: () => Uint8Array): Uint8Array {
    const last = this.#last;
    if (last?.position === blocks.position && last.bytes.length >= blocks.length) return last.bytes;
    const start = now();
    const bytes = fetchSync();
    const ms = now() - start;
    if (!this.#isRepeated(reads)) {
      this.#pace.add(ms, blocks.length);
      if (ms > CACHED_READ_MS + blocks.length / CACHED_BYTES_PER_MS) this.#diskMs += ms;
    }
    this.#hasLostBytes ||= !isCached;
    this.#last = { position: blocks.position, bytes };
    return bytes;
  }

  get #readsOnThisThread(): boolean {
    return !this.#isRemote && this.#runs > RUNS_BEFORE_BLOCKING;
  }

  /** Whether an earlier run made this read too. It must not be interrupted again, or the parser might never end. */
  #isRepeated(reads: Reads): boolean {
    return this.#hasLostBytes && reads.count <= this.#reached;
  }
}
