import { fsyncSync, ftruncateSync } from 'node:fs';
import { NetcdfError } from '../../../errors.js';
import type { ByteSource } from '../../../source/byte-source.js';
import type { FileHandle } from '../../../source/file-handle.js';
import { FileSource } from '../../../source/file-source.js';
import { PendingFile } from '../../../source/pending-file.js';
import { HDF5_SIGNATURE, UNDEFINED } from '../constants.js';
import { ByteWriter } from './byte-writer.js';
import { type Extent, FreeList } from './free-list.js';

const SUPERBLOCK_BYTES = 48;
/** Small writes that follow each other are joined up to this size. */
const RUN_BYTES = 256 * 2 ** 10;

/** Where structures are put. */
export interface Space {
  allocate(length: number): number;
  write(address: number, bytes: Uint8Array): void;
}

/** Puts a structure in new space, and gives its address. */
export function place(space: Space, bytes: Uint8Array): number {
  const address = space.allocate(bytes.length);
  space.write(address, bytes);
  return address;
}

/**
 * An HDF5 file that moves from one whole state to the next. Until the first commit it has a hidden name. After that,
 * nothing that the superblock leads to is written over, so rewriting the superblock is the one step that changes it.
 */
export class OutputFile implements Space {
  readonly #pending: PendingFile;
  readonly #free = new FreeList(SUPERBLOCK_BYTES);
  readonly #run = Buffer.allocUnsafeSlow(RUN_BYTES);
  #runAddress = 0;
  #runLength = 0;
  /** Space that the last commit uses and the next will not. */
  #retired: Extent[] = [];
  #writtenEnd = 0;
  #commits = 0;
  #committedEnd = 0;
  #source: ByteSource | undefined;
  #failure: unknown;
  #isClosed = false;

  constructor(
    readonly location: string,
    overwrite: boolean,
  ) {
    this.#pending = new PendingFile(location, overwrite);
    this.write(0, superblock(UNDEFINED, SUPERBLOCK_BYTES));
  }

  /** For locks; all writing goes through `write`. */
  get handle(): FileHandle {
    return this.#pending.handle;
  }

  /** How many commits there have been. Space that was allocated before the last one must not be written to. */
  get generation(): number {
    return this.#commits;
  }

  /** Nothing has ever been written from this address on. */
  get writtenEnd(): number {
    return this.#writtenEnd;
  }

  allocate(length: number): number {
    return this.#free.take(length);
  }

  /** Gives back space that was allocated in a generation. */
  release(extent: Extent, generation: number): void {
    if (generation === this.#commits) this.#free.give(extent);
    else this.#retired.push(extent);
  }

  /** Space for structures that the next commit needs and the one after replaces. */
  temporarySpace(): Space & { retire(): void } {
    const extents: Extent[] = [];
    const { generation } = this;
    return {
      allocate: (length) => {
        const address = this.allocate(length);
        extents.push({ address, length });
        return address;
      },
      write: (address, bytes) => this.write(address, bytes),
      retire: () => {
        for (const extent of extents.splice(0)) this.release(extent, generation);
      },
    };
  }

  write(address: number, bytes: Uint8Array): void {
    this.checkUsable();
    this.#writtenEnd = Math.max(this.#writtenEnd, address + bytes.length);
    const isLarge = bytes.length > RUN_BYTES / 4;
    if (isLarge || address !== this.#runAddress + this.#runLength || this.#runLength + bytes.length > RUN_BYTES) {
      this.#drain();
      this.#runAddress = address;
    }
    if (isLarge) this.#guarded(() => this.handle.writeSync(bytes, address));
    else {
      this.#run.set(bytes, this.#runLength);
      this.#runLength += bytes.length;
    }
  }

  /** Fills `bytes` with what was written at an address. */
  read(address: number, bytes: Uint8Array): Uint8Array {
    this.checkUsable();
    this.#drain();
    this.handle.readSync(bytes, address);
    return bytes;
  }

  /** What has been written so far, for the reader's parsers. It lasts until the file closes. */
  asSource(): ByteSource {
    this.checkUsable();
    this.#drain();
    this.#source ??= new FileSource(this.handle, {}, this.location);
    this.#source.refresh();
    return this.#source;
  }

  /**
   * Makes the file at the path the one whose root group is at an address.
   * @param durable - wait for the disk; always done where there is an earlier commit to protect
   */
  commit(rootAddress: number, durable: boolean): void {
    const { handle } = this;
    this.#guarded(() => {
      this.#drain();
      const { end } = this.#free;
      ftruncateSync(handle.descriptor, Math.max(end, this.#committedEnd));
      if (this.#commits > 0) fsyncSync(handle.descriptor);
      // From here on either superblock may be the one on the disk.
      this.#committedEnd = Math.max(end, this.#committedEnd);
      handle.writeSync(superblock(rootAddress, end), 0);
      if (this.#commits > 0) fsyncSync(handle.descriptor);
      else this.#pending.commit(durable);
      this.#committedEnd = end;
    });
    this.#commits++;
    for (const extent of this.#retired.splice(0)) this.#free.give(extent);
  }

  /** Lets go of the file, leaving it as it was at the last commit, or absent. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    try {
      if (this.#commits > 0) ftruncateSync(this.handle.descriptor, this.#committedEnd);
    } finally {
      this.#pending.discard();
    }
  }

  /** Throws once the file is closed, or a write has failed: values would be missing from it. */
  checkUsable(): void {
    if (this.#isClosed) throw new NetcdfError('CLOSED', 'the file is closed', { location: this.location });
    if (this.#failure) throw this.#failure;
  }

  #drain(): void {
    const bytes = this.#run.subarray(0, this.#runLength);
    this.#runLength = 0;
    if (bytes.length > 0) this.#guarded(() => this.handle.writeSync(bytes, this.#runAddress));
  }

  #guarded(change: () => void): void {
    this.checkUsable();
    try {
      change();
    } catch (error) {
      this.#failure = error;
      throw error;
    }
  }
}

/** Version 2, which every library since HDF5 1.8 reads. */
function superblock(rootAddress: number, end: number): Uint8Array {
  const out = new ByteWriter().put(HDF5_SIGNATURE).u8(2, 8, 8, 0);
  return out.u64(0).u64(UNDEFINED).u64(end).u64(rootAddress).checksum().bytes;
}
