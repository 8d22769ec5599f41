import { syncingData } from '../../../io/output/file-steps.js';
import { changedUnderWriter, checkNotCut, checkNotLost, checkStillNamed } from '../../../io/output/intact-file.js';
import { followLinks } from '../../../io/output/pending-file.js';
import { WriterLocks } from '../../../io/output/writer-locks.js';
import type { Steps } from '../../../steps.js';
import { type Dialect, RECORD_COUNT_POSITION } from '../dialect.js';
import { decodeRecordCount } from '../header.js';
import { encodeNumber } from './encode-header.js';
import type { Segment } from './segment.js';

/** A write inside one page of the system's cache is never torn by a kill. */
const PAGE_BYTES = 4096;

/** A classic file that has its name, and so may have readers and other writers: every change keeps it whole. */
export class NamedFile {
  readonly locks: WriterLocks;
  /** The path past any symbolic links. Pointing one of those elsewhere loses nothing. */
  readonly #target: string;
  /** The header as it lies in the file, by which we know that no other file has been written over it. */
  #stored: Uint8Array;
  /** The most records, and the most bytes, that the file has been seen to have. */
  #records = 0;
  #size = 0;

  /** @param header - the header as we would write it, which tells whether the definition has changed since */
  constructor(
    private readonly path: string,
    readonly segment: Segment,
    private readonly dialect: Dialect,
    private header: Uint8Array,
  ) {
    this.#target = followLinks(path);
    this.locks = new WriterLocks(segment.handle);
    segment.privateFrom = Number.POSITIVE_INFINITY;
    segment.locks = this.locks;
    // We may write a longer header than the file has, as for a name in Latin-1.
    this.#stored = this.#read(0, Math.min(header.length, segment.start, segment.handle.stats.size));
    this.checkContents();
  }

  /** Throws if the file has been cut or written over. It is quick enough to come before every write. */
  checkContents(headerBytes = PAGE_BYTES): void {
    const { handle } = this.segment;
    this.#size = Math.max(this.#size, handle.stats.size);
    checkNotCut(handle, this.#size);
    const present = this.#read(0, Math.min(headerBytes, this.#stored.length));
    const start = this.#definitionStart;
    const records = decodeRecordCount(present.subarray(RECORD_COUNT_POSITION, start)) ?? this.#records;
    const isSame = Buffer.compare(present.subarray(start), this.#stored.subarray(start, present.length)) === 0;
    if (!isSame || records < this.#records) throw changedUnderWriter('written over');
    if (records === this.#records) return;
    checkNotCut(handle, this.segment.layout.endOf(records));
    handle.refresh();
    this.#records = records;
  }

  /** Throws if what has been written is lost. */
  checkIntact(): void {
    // A writer that is alone is changing the definition, and may put a new file at the path.
    if (this.locks.isAlone) checkStillNamed(this.path, this.segment.handle);
    else checkNotLost(this.#target, this.segment.handle);
    this.checkContents(Number.POSITIVE_INFINITY);
  }

  /** Whether records are being added that readers do not see yet. */
  get hasHiddenRecords(): boolean {
    return this.segment.privateFrom !== Number.POSITIVE_INFINITY;
  }

  /** The record count that readers see now. */
  recordCount(): number {
    const { handle, layout } = this.segment;
    handle.refresh();
    return (
      decodeRecordCount(this.#read(RECORD_COUNT_POSITION, this.dialect.countBytes)) ??
      layout.recordsIn(handle.stats.size)
    );
  }

  /** Once it is our turn to append: fixes the count, which a streamed file would take from its growing size. */
  openRecordsAfter(count: number): void {
    this.#writeCount(count);
    this.segment.privateFrom = this.segment.layout.endOf(count);
  }

  /** Shows readers the appended records, once these are on the disk. */
  *showingRecords(count: number): Steps {
    yield* syncingData(this.segment.handle.descriptor);
    this.checkContents();
    this.#writeCount(count);
    this.segment.privateFrom = Number.POSITIVE_INFINITY;
  }

  hasHeader(header: Uint8Array): boolean {
    return Buffer.compare(header, this.header) === 0;
  }

  /** The one write that would turn the header into another, if it could not be torn. */
  patchFor(header: Uint8Array): (() => void) | undefined {
    const start = this.#definitionStart;
    const wanted = new Uint8Array(Math.max(header.length, this.header.length));
    wanted.set(header);
    this.segment.reserve(wanted.length);
    const present = this.#read(0, wanted.length);
    const first = wanted.findIndex((byte, at) => at >= start && byte !== present[at]);
    const last = wanted.findLastIndex((byte, at) => at >= start && byte !== present[at]);
    if (Math.floor(first / PAGE_BYTES) !== Math.floor(last / PAGE_BYTES)) return undefined;
    return () => {
      if (first >= 0) this.segment.handle.writeSync(wanted.subarray(first, last + 1), first);
      this.header = header;
      this.#stored = header;
    };
  }

  get #definitionStart(): number {
    return RECORD_COUNT_POSITION + this.dialect.countBytes;
  }

  #writeCount(count: number): void {
    this.#records = count;
    this.segment.handle.writeSync(encodeNumber(count, this.dialect.countBytes), RECORD_COUNT_POSITION);
  }

  #read(position: number, length: number): Uint8Array {
    const bytes = Buffer.allocUnsafe(length);
    this.segment.handle.readSync(bytes, position);
    return bytes;
  }
}
