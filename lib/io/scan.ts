import { isTurnDue, now } from '../concurrency.js';
import { invalidArgument } from '../errors.js';
import { checkOptions } from '../options.js';
import { pause, type Steps, step } from '../steps.js';
import { checkWithin } from './bounds.js';
import { ByteCursor } from './byte-cursor.js';
import { type ByteSource, totalLength } from './byte-source.js';
import { DiskPace } from './disk-pace.js';
import { Walk } from './walk.js';

/** A search looks at this much first, and at four times as much each time after, up to the longest small read. */
const FIRST_SEARCH_BYTES = 256;
/** Longer reads are always awaited. */
const SMALL_READ_BYTES = 2 ** 18;
/** Longer reads go past the source's cache. */
const CACHED_READ_BYTES = 2 ** 22;
const PEEKS_BETWEEN_TURNS = 256;

/** Where a `Scan` starts, and how its cursors read. */
export interface ScanOptions {
  /** The default is 0. */
  readonly position?: number;
  /** Whether a number's highest byte comes first. The default is true. */
  readonly bigEndian?: boolean;
}

/**
 * Goes through a file that is a chain of messages, inside a generator: `const header = yield* scan.read(16)`.
 * Awaited, it resumes where it waited, reads ahead, and lets the event loop turn.
 */
export class Scan {
  /** Where the next read or search starts. Set it to move, forwards or backwards; that reads nothing. */
  position: number;
  /** The byte order of the cursors that `read` gives. It may be set. */
  bigEndian: boolean;
  readonly #source: ByteSource;
  readonly #walk: Walk;
  readonly #pace = new DiskPace();
  #peeks = 0;

  constructor(source: ByteSource, options: ScanOptions = {}) {
    if (typeof source?.whenLoaded !== 'function') throw invalidArgument('source', 'a ByteSource', source);
    checkOptions(options, ['position', 'bigEndian']);
    this.position = options.position ?? 0;
    this.bigEndian = options.bigEndian ?? true;
    this.#source = source;
    this.#walk = new Walk(source.isRemote);
  }

  /** How many bytes lie between the position and the end of the file. */
  get remaining(): number {
    return Math.max(0, this.#source.size - this.position);
  }

  /** Reads `length` bytes and moves past them. They are a copy, which may be kept. Throws `TRUNCATED` past the end. */
  *read(length: number): Steps<ByteCursor> {
    const origin = this.position;
    const seen = yield* this.view(numberOf('position', origin), numberOf('length', length));
    const bytes = length > CACHED_READ_BYTES ? seen : new Uint8Array(seen);
    this.position = origin + length;
    return new ByteCursor(bytes, { bigEndian: this.bigEndian, origin });
  }

  /**
   * @internal The same bytes as `view`, if they are at hand. This spares a scan of many small sections a generator for
   * each. Now and then it declines, so that `view` lets the event loop turn.
   */
  peek(position: number, length: number): Uint8Array | undefined {
    const isDue = ++this.#peeks % PEEKS_BETWEEN_TURNS === 0;
    return isDue || position + length > this.#source.size ? undefined : this.#cached(position, length);
  }

  /** @internal Reads without moving and without a copy. The bytes must not be changed. Throws `TRUNCATED` past the end. */
  *view(position: number, length: number): Steps<Uint8Array> {
    checkWithin(this.#source, position, length);
    if (isTurnDue()) yield* pause();
    if (length > CACHED_READ_BYTES) return yield* this.#readLong(position, length);
    return this.#cached(position, length) ?? (yield* this.#load(position, length));
  }

  /**
   * Moves to the start of the next occurrence of a signature, and tells whether there is one. If not, it stays.
   * @param signature - bytes, or a string with a character for each byte
   * @param options.within - the most bytes that may lie before the signature; by default, any number
   */
  *find(signature: string | Uint8Array, options: { readonly within?: number } = {}): Steps<boolean> {
    const wanted = signatureBytes(signature);
    checkOptions(options, ['within']);
    const { within = Number.POSITIVE_INFINITY } = options;
    if (!(typeof within === 'number' && within >= 0)) throw invalidArgument('within', 'a number of bytes', within);
    const { location } = this.#source;
    // The position may lie past the end, after a message that is cut short.
    checkWithin({ location, size: Number.POSITIVE_INFINITY }, numberOf('position', this.position), 0);
    const end = Math.min(this.#source.size, this.position + Math.floor(within) + wanted.length);
    // The first look is at the position alone, where the next message mostly is.
    for (let at = this.position, starts = 1; at + wanted.length <= end; ) {
      const length = Math.min(starts + wanted.length - 1, end - at);
      if (isTurnDue()) yield* pause();
      const found = indexOf(this.#cached(at, length) ?? (yield* this.#load(at, length)), wanted);
      if (found >= 0) {
        this.position = at + found;
        return true;
      }
      at += starts;
      starts = Math.min(SMALL_READ_BYTES / 2, Math.max(FIRST_SEARCH_BYTES, 4 * starts));
    }
    return false;
  }

  #cached(position: number, length: number): Uint8Array | undefined {
    this.#walk.add(position, length);
    return this.#source.cached?.(position, length);
  }

  #load(position: number, length: number): Steps<Uint8Array> {
    const source = this.#source;
    const read = () => source.bytes(position, length);
    return step(read, async (signal) => {
      const mayBlock = !source.isRemote && length <= SMALL_READ_BYTES && this.#pace.isQuick;
      const ranges = [{ position, length }, ...((!mayBlock && this.#walk.ahead(source.size)) || [])];
      const readAll = () => {
        source.expect(ranges);
        return read();
      };
      const start = now();
      const bytes = mayBlock ? read() : await source.whenLoaded(readAll, signal);
      this.#pace.add(now() - start, totalLength(ranges));
      return bytes;
    });
  }

  #readLong(position: number, length: number): Steps<Uint8Array> {
    const source = this.#source;
    return step(
      () => new Uint8Array(source.bytes(position, length)),
      async (signal) => (await source.fetch([{ position, length }], signal))[0],
    );
  }
}

/** A length that was read with `uint64` is a `bigint`, which would fail obscurely further on. */
function numberOf(name: string, value: number): number {
  if (typeof value !== 'number') throw invalidArgument(name, 'a number', value);
  return value;
}

function signatureBytes(signature: string | Uint8Array): Uint8Array {
  if (signature instanceof Uint8Array && signature.length > 0) return signature;
  if (typeof signature === 'string' && /^[^\u0100-\uffff]+$/.test(signature)) return Buffer.from(signature, 'latin1');
  throw invalidArgument('signature', 'some bytes, or a string of characters below 256', signature);
}

function indexOf(bytes: Uint8Array, wanted: Uint8Array): number {
  if (bytes.length > wanted.length) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).indexOf(wanted);
  for (let at = 0; at < wanted.length; at++) if (bytes[at] !== wanted[at]) return -1;
  return 0;
}
