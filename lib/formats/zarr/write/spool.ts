import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NetcdfError } from '../../../errors.js';
import { pause, type Steps } from '../../../steps.js';

const PIECE_BYTES = 4 * 2 ** 20;

/** Bytes that wait: in memory, or else at a position of the spool's file. */
export interface Spooled {
  readonly length: number;
  bytes?: Uint8Array;
  position?: number;
}

/** Where encoded chunks wait for the rest of their shard: in memory up to a budget, and past it in a file without a name. */
export class Spool {
  readonly #maxBytes: number;
  readonly #folder: () => string | undefined;
  readonly #inMemory = new Set<Spooled>();
  #bytesInMemory = 0;
  #descriptor: number | undefined;
  #bytesInFile = 0;
  #end = 0;

  /** @param folder - gives the place for the file; by default the system's */
  constructor(maxBytes: number, folder: () => string | undefined) {
    this.#maxBytes = maxBytes;
    this.#folder = folder;
  }

  /** Takes a copy of bytes that were only lent. */
  keep(item: Spooled): void {
    item.bytes = Buffer.from(item.bytes as Uint8Array);
    this.#inMemory.add(item);
    this.#bytesInMemory += item.length;
  }

  /** Moves all that is in memory to the file, if that is over the budget. */
  *spilling(): Steps {
    if (this.#bytesInMemory <= this.#maxBytes) return;
    this.#descriptor ??= this.#open();
    for (const item of this.#inMemory) {
      const { length, bytes } = item as Required<Spooled>;
      for (let done = 0; done < length; )
        done += writeSync(this.#descriptor, bytes, done, length - done, this.#end + done);
      this.release(item);
      Object.assign(item, { bytes: undefined, position: this.#end });
      this.#end += length;
      this.#bytesInFile += length;
      yield* pause();
    }
  }

  release(item: Spooled): void {
    if (this.#inMemory.delete(item)) this.#bytesInMemory -= item.length;
    else if (item.position !== undefined) this.#bytesInFile -= item.length;
    if (this.#bytesInFile === 0) this.#end = 0;
  }

  /** An item's bytes, in memory that nothing else holds. */
  copyOf(item: Spooled): Uint8Array {
    return this.#copy(item, 0, Buffer.allocUnsafeSlow(item.length));
  }

  /** The bytes of items one after the other, in pieces that share their memory. */
  *piecesOf(items: readonly Spooled[]): Generator<Uint8Array> {
    const piece = Buffer.allocUnsafeSlow(PIECE_BYTES);
    let filled = 0;
    for (const item of items) {
      for (let done = 0; done < item.length; ) {
        const { length } = this.#copy(item, done, piece.subarray(filled, filled + item.length - done));
        done += length;
        filled = (filled + length) % PIECE_BYTES;
        if (filled === 0) yield piece;
      }
    }
    if (filled > 0) yield piece.subarray(0, filled);
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
    this.#inMemory.clear();
  }

  #copy({ bytes, position = 0 }: Spooled, start: number, into: Uint8Array): Uint8Array {
    if (bytes) into.set(bytes.subarray(start, start + into.length));
    else if (readSync(this.#descriptor as number, into, 0, into.length, position + start) < into.length)
      throw new NetcdfError('IO', 'its temporary file has been cut short');
    return into;
  }

  #open(): number {
    const folder = mkdtempSync(join(this.#folder() ?? tmpdir(), 'netcdf-'));
    try {
      return openSync(join(folder, 'spool'), 'w+');
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
