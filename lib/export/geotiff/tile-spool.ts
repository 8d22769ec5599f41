import type { TypedStorage } from '../../array/dtype.js';
import { bytesOf } from '../../array/storage.js';
import { encodeBytes } from '../../chunks/decode-bytes.js';
import type { Filter } from '../../codecs/codec.js';
import { type Spool, type Spooled, spoolBeside } from '../../io/output/spool.js';
import type { Steps } from '../../steps.js';
import { framed } from './directory.js';

const ENCODED_AT_ONCE_BYTES = 8 * 2 ** 20;
const SPOOL_BYTES = 64 * 2 ** 20;

/** Compresses tiles on every core, and keeps them until the header, which lists them all, has been written. */
export class TileSpool {
  /** The tiles of each image, in order, with their margins. */
  readonly levels: Spooled[][];
  readonly #filters: readonly Filter[];
  readonly #spool: Spool;
  readonly #waiting: { level: number; bytes: Uint8Array }[] = [];

  /** @param output - the file that they are for, if it is one */
  constructor(levels: number, filters: readonly Filter[], output: string | undefined) {
    this.levels = Array.from({ length: levels }, () => []);
    this.#filters = filters;
    this.#spool = spoolBeside(output, SPOOL_BYTES);
  }

  add(level: number, tile: TypedStorage): void {
    this.#waiting.push({ level, bytes: bytesOf(tile) });
  }

  /** Compresses the tiles that have been added, or as many of them as make full batches. */
  *encoding({ toTheLast }: { toTheLast: boolean }): Steps {
    const count = Math.ceil(ENCODED_AT_ONCE_BYTES / (this.#waiting[0]?.bytes.length ?? 1));
    while (this.#waiting.length >= (toTheLast ? 1 : count)) {
      const batch = this.#waiting.splice(0, count);
      const plain = batch.map(({ bytes }) => bytes);
      const encoded = this.#filters.length > 0 ? yield* encodeBytes(this.#filters, plain) : plain;
      for (const [n, { level }] of batch.entries())
        this.levels[level].push(yield* this.#spool.adding(framed(encoded[n])));
    }
  }

  /** All the tiles, those of the smallest overview first. */
  pieces(): Generator<Uint8Array> {
    return this.#spool.piecesOf(this.levels.toReversed().flat());
  }

  close(): void {
    this.#spool.close();
  }
}
