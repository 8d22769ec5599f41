import { fstatSync, ftruncateSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { addon } from '../../../addon.js';
import { bytesAt } from '../../../array/byte-span.js';
import { moveJob } from '../../../array/gather.js';
import { inContext, NetcdfError } from '../../../errors.js';
import type { ByteSource } from '../../../io/byte-source.js';
import type { FileHandle } from '../../../io/local/file-handle.js';
import { FileSource } from '../../../io/local/file-source.js';
import { syncingData } from '../../../io/output/file-steps.js';
import { syncingPath } from '../../../io/output/folder-steps.js';
import {
  advanceTime,
  changedUnderWriter,
  checkNotCut,
  checkNotLost,
  isUnchanged,
} from '../../../io/output/intact-file.js';
import { PendingFile } from '../../../io/output/pending-file.js';
import type { Steps } from '../../../steps.js';
import type { FieldSizes } from '../cursor.js';
import { Hdf5File } from '../file.js';
import { type Extent, FreeList, PagedSpace } from './free-list.js';
import { Ledger, NOTE_BYTES, type Twin } from './ledger.js';
import {
  DEFAULT_SETTINGS,
  type FileSettings,
  newSuperblock,
  readFileSettings,
  type SuperblockAddresses,
  storedSuperblock,
  superblockWith,
  WIDE_FIELDS,
} from './superblock.js';

/** Small writes that follow each other are joined up to this size. */
const RUN_BYTES = 256 * 2 ** 10;
/** Disk space is set aside for a write of this size, which then takes a fifth less time. */
const RESERVED_BYTES = 256 * 2 ** 10;
/** From this size on, the addon's threads fetch one piece from memory while another is written. */
const PARALLEL_BYTES = 32 * 2 ** 20;
/** The generation of space that a reader may be using. */
export const STORED = 0;

/** Where structures are put. */
export interface Space {
  readonly sizes: FieldSizes;
  allocate(length: number): number;
  write(address: number, bytes: Uint8Array): void;
}

/** Puts a structure in new space, and gives its address. */
export function place(space: Space, bytes: Uint8Array): number {
  const address = space.allocate(bytes.length);
  space.write(address, bytes);
  return address;
}

/** Parses a file by itself: nothing that it names is opened, and no values are cached. */
export function parseAlone(source: ByteSource): Hdf5File {
  const openExternal = (name: string) => {
    throw new NetcdfError('UNSUPPORTED', `a file that is being written cannot bring in "${name}"`);
  };
  return new Hdf5File(source, { openExternal, onClose: () => {}, nullString: () => '' });
}

/** A file that exists, open for writing, and its present state. */
export interface ExistingFile {
  readonly handle: FileHandle;
  /** Absolute, and past any links. */
  readonly path: string;
  readonly stored: Hdf5File;
}

/**
 * An HDF5 file that moves from one whole state to the next. A new one has a hidden name until its first commit. After
 * that, nothing that a reader of any commit can see is written over. So rewriting the superblock is the one step that
 * changes it.
 */
export class OutputFile implements Space {
  /** For locks; all writing goes through `write`. */
  readonly handle: FileHandle;
  /** The absolute path that the file has, or is to have. */
  readonly path: string;
  readonly settings: FileSettings;
  readonly sizes: FieldSizes;
  readonly ledger: Ledger;
  readonly #pending: PendingFile | undefined;
  readonly #opened: Stats;
  readonly #free: FreeList | PagedSpace;
  /** Where address 0 lies in the file. */
  readonly #base: number;
  readonly #run = Buffer.allocUnsafeSlow(RUN_BYTES);
  #runAddress = 0;
  #runLength = 0;
  /** How long the file is by our own writes, and how much of that is to stay if we give up. */
  #size = 0;
  #keptSize = 0;
  #superblock: Uint8Array;
  #writtenEnd = 0;
  #generation = STORED + 1;
  #isCommitted: boolean;
  #hasWritten = false;
  #committed: Hdf5File | undefined;
  #source: ByteSource | undefined;
  #failure: NetcdfError | undefined;
  #isClosed = false;

  constructor(
    readonly location: string,
    start: PendingFile | ExistingFile,
  ) {
    this.handle = start.handle;
    this.#opened = fstatSync(start.handle.descriptor);
    this.#isCommitted = !(start instanceof PendingFile);
    this.sizes = start instanceof PendingFile ? WIDE_FIELDS : start.stored.space;
    if (start instanceof PendingFile) {
      [this.#pending, this.path, this.#base] = [start, start.target, 0];
      [this.settings, this.ledger, this.#superblock] = [DEFAULT_SETTINGS, new Ledger(), newSuperblock()];
      this.#free = new FreeList(this.#superblock.length);
      this.write(0, this.#superblock);
      return;
    }
    const { stored } = start;
    const { base, declaredSize, source } = stored.space;
    [this.#committed, this.path, this.#base] = [stored, start.path, base];
    [this.settings, this.ledger, this.#superblock] = [
      readFileSettings(stored),
      Ledger.of(stored),
      storedSuperblock(stored),
    ];
    // As for HDF5 itself, what follows the stated end is free: a killed writer left it.
    const { pageBytes } = this.settings;
    this.#free = pageBytes ? new PagedSpace(declaredSize - base, pageBytes) : new FreeList(declaredSize - base);
    this.#size = this.#keptSize = source.size;
    this.#writtenEnd = source.size - base;
  }

  /** Whether the file has its name, and so a state that must be kept. */
  get isCommitted(): boolean {
    return this.#isCommitted;
  }

  /** Whether this writer has put anything in the file. */
  get hasWritten(): boolean {
    return this.#hasWritten;
  }

  /** The file as the last commit left it. */
  get committed(): Hdf5File {
    this.#committed ??= this.parse();
    return this.#committed;
  }

  /** Counts commits. Space of an earlier generation must not be written to. */
  get generation(): number {
    return this.#generation;
  }

  /** The address after the last byte in use. */
  get end(): number {
    return this.#free.end;
  }

  /** Nothing has ever been written from this address on. */
  get writtenEnd(): number {
    return this.#writtenEnd;
  }

  /** The room that the next commit needs before the root group's header. */
  get noteBytes(): number {
    return this.#isCommitted || this.ledger.updates > 0 ? NOTE_BYTES : 0;
  }

  allocate(length: number): number {
    const address = this.#free.take(length);
    if (this.#base + this.end < 256 ** Math.min(this.sizes.addressSize, this.sizes.lengthSize) - 1) return address;
    throw this.#fail(
      new NetcdfError('TOO_LARGE', 'its addresses of 4 bytes end at 4 GiB; copy it, and update the copy'),
    );
  }

  /** Gives back space that was allocated in a generation. */
  release(extent: Extent, generation = STORED): void {
    this.ledger.dropTwin(extent.address);
    if (generation === this.#generation) this.#free.give(extent);
    else this.ledger.unusedBytes += extent.length;
  }

  /** Takes a twin back into use, and gives its address. */
  reclaim({ address, length }: Twin): number {
    this.ledger.unusedBytes = Math.max(0, this.ledger.unusedBytes - length);
    return address;
  }

  /** Space for headers and what belongs to them. In an update, they leave about as much unused as they take. */
  metadataSpace(): Space {
    return {
      sizes: this.sizes,
      allocate: (length) => {
        if (this.#isCommitted) this.ledger.unusedBytes += length;
        return this.allocate(length);
      },
      write: (address, bytes) => this.write(address, bytes),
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
    if (this.#isCommitted) this.#checkContents();
    this.handle.readSync(bytes, this.#base + address);
    return bytes;
  }

  /** The last commit, with all that has been written since, for the reader's parsers. It lasts until the file closes. */
  parse(): Hdf5File {
    this.checkUsable();
    this.#drain();
    if (this.#isCommitted) this.#checkContents();
    this.#source ??= new FileSource(this.handle, {}, this.location);
    this.#source.refresh();
    return parseAlone(this.#source);
  }

  /**
   * Makes the file at the path the one whose root group is at an address.
   * @param durable - wait for the disk; always done where there is an earlier commit to protect
   */
  *committing({ root, extension }: Omit<SuperblockAddresses, 'end'>, durable: boolean): Steps {
    const { descriptor } = this.handle;
    const pending = this.#isCommitted ? undefined : this.#pending;
    try {
      if (!pending) this.ledger.updates++;
      if (this.noteBytes > 0) this.ledger.save(this, root, () => this.end);
      this.#drain();
      this.checkIntact();
      const size = this.#base + this.end;
      if (pending || size > this.#size) ftruncateSync(descriptor, size);
      this.#size = pending ? size : Math.max(size, this.#size);
      if (!pending) yield* syncingData(descriptor);
      // Whoever made the file may not have waited for its name to reach the disk.
      if (!this.#pending && this.#generation === STORED + 1) yield* syncingPath(dirname(this.path));
      // From here on either superblock may be the one on the disk.
      this.#keptSize = size;
      const bytes = superblockWith(this.#superblock, { root, extension, end: this.end }, this.sizes);
      const before = fstatSync(descriptor);
      this.#writeNow(0, bytes);
      this.#superblock = bytes;
      if (!pending) advanceTime(descriptor, before);
      yield* pending ? pending.committing(durable) : syncingData(descriptor);
      this.checkIntact();
    } catch (error) {
      throw this.#fail(error);
    }
    this.#generation++;
    this.#isCommitted = true;
    this.#committed = undefined;
  }

  /** Throws if a file that has its name has since been deleted, replaced, cut or written over. */
  checkIntact(): void {
    this.checkUsable();
    if (!this.#isCommitted) return;
    checkNotLost(this.path, this.handle);
    this.#checkContents();
  }

  /** Lets go of the file, leaving it as it was at the last commit, or absent. */
  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    try {
      if (!this.#isCommitted || !this.#hasWritten || fstatSync(this.handle.descriptor).size <= this.#keptSize) return;
      this.#checkContents();
      ftruncateSync(this.handle.descriptor, this.#keptSize);
    } finally {
      if (this.#pending) this.#pending.discard();
      else this.handle.close();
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
      if (this.#isCommitted) this.#checkContents();
      this.#hasWritten = true;
      this.#transfer(this.#base + address, bytes);
      this.#size = Math.max(this.#size, this.#base + address + bytes.length);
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
    const { handle } = this;
    checkNotCut(handle, this.#size);
    const present = Buffer.allocUnsafe(this.#superblock.length);
    handle.readSync(present, this.#base);
    if (!present.equals(this.#superblock)) throw changedUnderWriter('written over');
    // Not every program heeds the lock. Once we have written, the time tells nothing.
    if (!this.#hasWritten && !isUnchanged(handle.descriptor, this.#opened)) throw changedUnderWriter('changed');
  }

  /** The error names this file, whichever one the values were coming from. */
  #fail(error: unknown): NetcdfError {
    this.#failure ??= inContext(error, { location: this.location });
    return this.#failure;
  }
}
