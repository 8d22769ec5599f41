import { selectionSize } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { layoutExtent } from '../../array/layout.js';
import type { ByteRange } from '../../io/byte-source.js';
import {
  expectSameRead,
  HEAD,
  LARGE_FILE_BYTES,
  LARGE_READ_BYTES,
  Prefetcher,
  type Wanted,
} from '../../io/local/prefetch.js';
import { sizeOfType } from '../../model/types.js';
import type { Joined } from './joined-store.js';
import { type Part, withoutFirstDimension } from './split.js';
import type { Piece } from './survey.js';

const PAGE_BYTES = 4096;
/** A file up to this size costs the disk no more than a part of it does. */
const SMALL_FILE_BYTES = 2 ** 18;
/** The engine reads a longer range of a large file faster by itself. */
const MAX_RANGE_BYTES = 2 ** 21;
/** Enough to fill the disk's queue with one fetch from each. */
const LARGE_FILES_AHEAD = 8;

/** What is read of one member. */
type MemberRead = Pick<Part, 'piece' | 'selection'>;

/** Has the disk fetch the members that the reads of one joined variable will come to. */
export class MemberPrefetcher {
  /** Counts in pieces, and lives on from one read to the next. */
  readonly #onward = new Prefetcher();
  readonly #pieces: readonly Piece[];
  readonly #joined: Joined;
  #lastPiece = Number.NaN;

  constructor(pieces: readonly Piece[], joined: Joined) {
    this.#pieces = pieces;
    this.#joined = joined;
  }

  /** Gives the call that is made as work on each part of a read starts. */
  plan(parts: readonly Part[]): (part: number) => void {
    const [first, last] = [parts[0].piece, parts[parts.length - 1].piece];
    const isRun = parts.every(({ piece }, n) => piece === first + n);
    const goesOn = first === this.#lastPiece || first === this.#lastPiece + 1;
    // A read that leads into a new file from where the last one ended is taken to be one of many.
    const end = goesOn && last > this.#lastPiece ? this.#pieces.length : last + 1;
    this.#lastPiece = last;
    if (!isRun) return this.#follow(new Prefetcher(), parts.length, (n) => parts[n]);
    if (!goesOn) this.#onward.restartAt(first);
    const usual = parts[parts.length >> 1];
    const partIn = (piece: number) => parts[piece - first] ?? { piece, selection: usual.selection };
    const reach = this.#follow(this.#onward, end, partIn);
    return (part) => reach(first + part);
  }

  /** Gives the call that is made as each of a row of reads starts. */
  #follow(prefetcher: Prefetcher, end: number, readAt: (item: number) => MemberRead): (item: number) => void {
    const wanted = (item: number) => this.#wanted(readAt(item));
    return (item) => {
      prefetcher.reach(item, end, wanted);
      const read = readAt(item);
      const path = this.#pathIfLarge(read);
      if (!path) return;
      const { dim } = this.#joined.form;
      const next: string[] = [];
      for (let later = item + 1; later < end && next.length < LARGE_FILES_AHEAD; later++) {
        const other = readAt(later);
        const alike = other.selection.origin[dim] === read.selection.origin[dim] && this.#pathIfLarge(other);
        if (!alike) break;
        next.push(alike);
      }
      expectSameRead(path, next);
    };
  }

  /** The file of a read that is left to the engine's own fetches. */
  #pathIfLarge(read: MemberRead): string | undefined {
    if (this.#leastBytesOf(read) < LARGE_READ_BYTES) return undefined;
    const file = this.#pieces[read.piece].member.localFile;
    return file && file.size >= LARGE_FILE_BYTES && !this.#rangeOf(read, MAX_RANGE_BYTES) ? file.path : undefined;
  }

  /** What to bring into the page cache for a read. */
  #wanted(read: MemberRead): Wanted[] {
    const file = this.#pieces[read.piece].member.localFile;
    if (!file || file.isOpen) return [];
    const { path, size } = file;
    if (size <= SMALL_FILE_BYTES) return [{ path, position: 0, length: SMALL_FILE_BYTES }];
    const isLarge = size >= LARGE_FILE_BYTES;
    const range = this.#rangeOf(read, isLarge ? MAX_RANGE_BYTES : LARGE_FILE_BYTES);
    if (range) return [{ path, ...range }];
    const isMostOfIt = !isLarge && this.#leastBytesOf(read) * 4 >= size;
    return [{ path, position: 0, length: isMostOfIt ? LARGE_FILE_BYTES : HEAD.length }];
  }

  /** How many bytes a read takes from its member at the least, before compression. */
  #leastBytesOf({ selection }: MemberRead): number {
    const { form, info } = this.#joined;
    return Math.max(selectionSize(selection), sizeOf(info?.chunks ?? [])) * sizeOfType(form.type);
  }

  /** The bytes of a read, if they are few enough. They are known only where the member is laid out as a template. */
  #rangeOf({ piece, selection }: MemberRead, maxBytes: number): ByteRange | undefined {
    const { twin } = this.#pieces[piece];
    const form = twin?.forms.get(this.#joined.form.name);
    if (!twin || !form) return undefined;
    const own = form.isStacked ? withoutFirstDimension(selection) : selection;
    const { low, high } = layoutExtent(twin.template.locate(form.name, own, twin.shift).layout);
    const position = low - (low % PAGE_BYTES);
    const length = Math.ceil((high + 8 - position) / PAGE_BYTES) * PAGE_BYTES;
    return length <= maxBytes ? { position, length } : undefined;
  }
}
