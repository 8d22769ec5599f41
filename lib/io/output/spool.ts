import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { NetcdfError } from '../../errors.js';
import { pause, type Steps } from '../../steps.js';
import { isInBucket } from '../location.js';

const PIECE_BYTES = 4 * 2 ** 20;
const BLOCK_BYTES = 2 ** 20;

/** Memory that small items share, and that is used again when they have gone: new memory costs more than the copy. */
interface Block {
  readonly bytes: Uint8Array;
  used: number;
  items: number;
}

/** Bytes that wait: in memory, or else at a position of the spool's file. */
export interface Spooled {
  readonly length: number;
  bytes?: Uint8Array;
  position?: number;
}

/** Where bytes wait for their place in an output: in memory up to a budget, and past it in a file without a name. */
export class Spool {
  readonly #maxBytes: number;
  readonly #folder: () => string | undefined;
  readonly #inMemory = new Map<Spooled, Block>();
  readonly #spareBlocks: Block[] = [];
  #block: Block | undefined;
  #bytesInMemory = 0;
  #descriptor: number | undefined;
  #bytesInFile = 0;
  #end = 0;

  /** @param folder - gives the place for the file; by default the system's */
  constructor(maxBytes: number, folder: () => string | undefined) {
    this.#maxBytes = maxBytes;
    this.#folder = folder;
  }

  hasRoomFor(bytes: number): boolean {
    return this.#bytesInMemory + bytes <= this.#maxBytes;
  }

  /** Takes a copy of bytes that were only lent. */
  keep(item: Spooled): void {
    const block = this.#blockFor(item.length);
    block.bytes.set(item.bytes as Uint8Array, block.used);
    item.bytes = block.bytes.subarray(block.used, block.used + item.length);
    block.used += item.length;
    block.items++;
    this.#inMemory.set(item, block);
  }

  /** Takes a copy of some bytes, and stays within the budget. */
  *adding(bytes: Uint8Array): Steps<Spooled> {
    const item = { length: bytes.length, bytes };
    this.keep(item);
    yield* this.spilling();
    return item;
  }

  /** Moves all that is in memory to the file, if that is over the budget. */
  *spilling(): Steps {
    if (this.hasRoomFor(0)) return;
    this.#descriptor ??= openNameless(this.#folder() ?? tmpdir());
    for (const item of this.#inMemory.keys()) {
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
    const block = this.#inMemory.get(item);
    this.#inMemory.delete(item);
    if (block && --block.items === 0) this.#free(block);
    if (!block && item.position !== undefined) this.#bytesInFile -= item.length;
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
    this.#spareBlocks.length = 0;
  }

  #blockFor(length: number): Block {
    if (this.#block && this.#block.used + length <= BLOCK_BYTES) return this.#block;
    const isShared = length <= BLOCK_BYTES / 4;
    const spare = isShared ? this.#spareBlocks.pop() : undefined;
    const block = spare ?? { bytes: Buffer.allocUnsafeSlow(isShared ? BLOCK_BYTES : length), used: 0, items: 0 };
    this.#bytesInMemory += block.bytes.length;
    if (isShared) this.#block = block;
    return block;
  }

  #free(block: Block): void {
    this.#bytesInMemory -= block.bytes.length;
    if (block === this.#block) this.#block = undefined;
    if (block.bytes.length === BLOCK_BYTES) this.#spareBlocks.push({ ...block, used: 0 });
  }

  #copy({ bytes, position = 0 }: Spooled, start: number, into: Uint8Array): Uint8Array {
    if (bytes) into.set(bytes.subarray(start, start + into.length));
    else if (readSync(this.#descriptor as number, into, 0, into.length, position + start) < into.length)
      throw new NetcdfError('IO', 'its temporary file has been cut short');
    return into;
  }
}

/** Opens a new file on the disk of some folder. It has no name, so it goes with its descriptor, however that is closed. */
export function openNameless(parent: string): number {
  const folder = mkdtempSync(join(parent, 'netcdf-'));
  try {
    return openSync(join(folder, 'spool'), 'w+');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A spool whose file lies beside an output, since the system's temporary folder may be small or in memory. */
export function spoolBeside(output: string | undefined, maxBytes: number): Spool {
  return new Spool(maxBytes, () => (output === undefined || isInBucket(output) ? undefined : dirname(output)));
}
