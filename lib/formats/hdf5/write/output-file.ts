import { fstatSync, ftruncateSync } from 'node:fs';
import { addon } from '../../../addon.js';
import { bytesAt } from '../../../array/byte-span.js';
import { moveJob } from '../../../array/gather.js';
import { inContext, NetcdfError } from '../../../errors.js';
import type { ByteSource } from '../../../io/byte-source.js';
import type { FileHandle } from '../../../io/local/file-handle.js';
import { FileSource } from '../../../io/local/file-source.js';
import { syncingAll } from '../../../io/output/file-steps.js';
import { changedUnderWriter, checkNotCut, checkNotLost } from '../../../io/output/intact-file.js';
import { PendingFile } from '../../../io/output/pending-file.js';
import type { Steps } from '../../../steps.js';
import { HDF5_SIGNATURE, UNDEFINED } from '../constants.js';
import { ByteWriter } from './byte-writer.js';
import { type Extent, FreeList } from './free-list.js';

const SUPERBLOCK_BYTES = 48;
/** Small writes that follow each other are joined up to this size. */
const RUN_BYTES = 256 * 2 ** 10;
/** Disk space is set aside for a write of this size, which then takes a fifth less time. */
const RESERVED_BYTES = 256 * 2 ** 10;
/** From this size on, the addon's threads fetch one piece from memory while another is written. */
const PARALLEL_BYTES = 32 * 2 ** 20;
/** Readers fetch whole blocks, as far as the size that the file had when they opened it. */
const READ_BLOCK_BYTES = 64 * 2 ** 10;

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
 * nothing that any superblock has led to is written over, since a reader may have opened the file at that commit. So
 * rewriting the superblock is the one step that changes it.
 */
export class OutputFile implements Space {
  readonly #pending: PendingFile;
  readonly #free = new FreeList(SUPERBLOCK_BYTES);
  readonly #run = Buffer.allocUnsafeSlow(RUN_BYTES);
  #runAddress = 0;
  #runLength = 0;
  /** Space that only earlier commits use. */
  #retiredBytes = 0;
  /** How long the file is, by our own writes. */
  #size = 0;
  #superblock: Uint8Array | undefined;
  #writtenEnd = 0;
  #commits = 0;
  #committedEnd = 0;
  #source: ByteSource | undefined;
  #failure: NetcdfError | undefined;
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

  /** The absolute path that the file has, or is to have. */
  get path(): string {
    return this.#pending.target;
  }

  /** Whether so much space serves only earlier commits that copying the rest to a new file pays. */
  isWasteful(toleratedBytes: number): boolean {
    return this.#retiredBytes > Math.max(toleratedBytes, (this.#free.end - this.#retiredBytes) / 2);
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
    else this.#retiredBytes += extent.length;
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
    if (isLarge) this.#writeNow(address, bytes);
    else {
      this.#run.set(bytes, this.#runLength);
      this.#runLength += bytes.length;
    }
  }

  /** Fills `bytes` with what was written at an address. */
  read(address: number, bytes: Uint8Array): Uint8Array {
    this.checkUsable();
    this.#drain();
    if (this.#commits > 0) this.#checkContents();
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
  *committing(rootAddress: number, durable: boolean): Steps {
    const { handle } = this;
    const isNamed = this.#commits > 0;
    const { end } = this.#free;
    try {
      this.#drain();
      this.checkIntact();
      this.#size = isNamed ? Math.max(end, this.#size) : end;
      ftruncateSync(handle.descriptor, this.#size);
      if (isNamed) yield* syncingAll(handle.descriptor);
      // From here on either superblock may be the one on the disk.
      this.#committedEnd = Math.max(end, this.#committedEnd);
      const bytes = superblock(rootAddress, end);
      this.#writeNow(0, bytes);
      this.#superblock = bytes;
      yield* isNamed ? syncingAll(handle.descriptor) : this.#pending.committing(durable);
      if (isNamed) this.checkIntact();
    } catch (error) {
      throw this.#fail(error);
    }
    this.#commits++;
  }

  /** Throws if a file that has its name has since been deleted, replaced, cut or written over. */
  checkIntact(): void {
    this.checkUsable();
    if (this.#commits === 0) return;
    checkNotLost(this.path, this.handle);
    this.#checkContents();
  }

  /** Lets go of the file, leaving it as it was at the last commit, or absent. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    try {
      const kept = Math.ceil(this.#committedEnd / READ_BLOCK_BYTES) * READ_BLOCK_BYTES;
      if (this.#commits === 0 || fstatSync(this.handle.descriptor).size <= kept) return;
      this.#checkContents();
      ftruncateSync(this.handle.descriptor, kept);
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
    if (bytes.length > 0) this.#writeNow(this.#runAddress, bytes);
  }

  #writeNow(address: number, bytes: Uint8Array): void {
    this.checkUsable();
    try {
      if (this.#commits > 0) this.#checkContents();
      this.#transfer(address, bytes);
      this.#size = Math.max(this.#size, address + bytes.length);
    } catch (error) {
      throw this.#fail(error);
    }
  }

  #transfer(address: number, bytes: Uint8Array): void {
    const { handle } = this;
    if (bytes.length >= PARALLEL_BYTES) {
      const to = bytesAt(handle.native, { start: address, end: address + bytes.length });
      addon().gatherSync(moveJob(bytesAt(bytes, { start: 0, end: bytes.length }), to));
      return;
    }
    if (bytes.length >= RESERVED_BYTES) handle.native.reserve(address, bytes.length);
    handle.writeSync(bytes, address);
  }

  #checkContents(): void {
    checkNotCut(this.handle, this.#size);
    const present = Buffer.allocUnsafe(SUPERBLOCK_BYTES);
    this.handle.readSync(present, 0);
    if (!present.equals(this.#superblock as Uint8Array)) throw changedUnderWriter('written over');
  }

  /** The error names this file, whichever one the values were coming from. */
  #fail(error: unknown): NetcdfError {
    this.#failure ??= inContext(error, { location: this.location });
    return this.#failure;
  }
}

/** Version 2, which every library since HDF5 1.8 reads. */
function superblock(rootAddress: number, end: number): Uint8Array {
  const out = new ByteWriter().put(HDF5_SIGNATURE).u8(2, 8, 8, 0);
  return out.u64(0).u64(UNDEFINED).u64(end).u64(rootAddress).checksum().bytes;
}
