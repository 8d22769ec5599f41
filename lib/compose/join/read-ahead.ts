import { type Selection, selectionSize } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { layoutExtent } from '../../array/layout.js';
import type { ByteRange } from '../../io/byte-source.js';
import { sizeOfType } from '../../model/types.js';
import type { Joined } from './joined-store.js';
import { HEAD, MAX_PREFETCH_BYTES, Prefetcher, type Wanted } from './prefetch.js';
import { type Part, withoutFirstDimension } from './split.js';
import type { Piece } from './survey.js';

const PAGE_BYTES = 4096;
/** A file up to this size costs the disk no more than a part of it does. */
const SMALL_FILE_BYTES = 2 ** 18;

/** Has the disk fetch the members that the reads of one joined variable will come to. */
export class ReadAhead {
  /** Counts in pieces, and lives on from one read to the next. */
  readonly #onward = new Prefetcher();
  #lastPiece = Number.NaN;

  constructor(
    private readonly pieces: readonly Piece[],
    private readonly joined: Joined,
  ) {}

  /** Gives the call that is made as work on each part of a read starts. */
  plan(parts: readonly Part[]): (part: number) => void {
    const { pieces } = this;
    const [first, last] = [parts[0].piece, parts[parts.length - 1].piece];
    const isRun = parts.every(({ piece }, n) => piece === first + n);
    const goesOn = first === this.#lastPiece || first === this.#lastPiece + 1;
    // A read that leads into a new file from where the last one ended is taken to be one of many.
    const end = goesOn && last > this.#lastPiece ? pieces.length : last + 1;
    this.#lastPiece = last;
    if (!isRun) {
      const prefetcher = new Prefetcher();
      const wanted = (n: number) => this.#wanted(pieces[parts[n].piece], parts[n].selection);
      return (part) => prefetcher.reach(part, parts.length, wanted);
    }
    if (!goesOn) this.#onward.restartAt(first);
    const usual = parts[parts.length >> 1];
    const wanted = (piece: number) => this.#wanted(pieces[piece], (parts[piece - first] ?? usual).selection);
    return (part) => this.#onward.reach(first + part, end, wanted);
  }

  #wanted(piece: Piece, selection: Selection): Wanted[] {
    const file = piece.member.closedFile;
    if (!file) return [];
    const { path, size } = file;
    if (size <= SMALL_FILE_BYTES) return [{ path, position: 0, length: SMALL_FILE_BYTES }];
    const range = this.#rangeIn(piece, selection);
    if (range) return [{ path, ...range }];
    const { form, info } = this.joined;
    const bytes = Math.max(selectionSize(selection), sizeOf(info?.chunks ?? [])) * sizeOfType(form.type);
    const isMostOfIt = size <= MAX_PREFETCH_BYTES && bytes * 4 >= size;
    return [{ path, position: 0, length: isMostOfIt ? MAX_PREFETCH_BYTES : HEAD.length }];
  }

  /** Known only where the member is laid out as a template. */
  #rangeIn({ twin }: Piece, selection: Selection): ByteRange | undefined {
    const form = twin?.forms.get(this.joined.form.name);
    if (!twin || !form) return undefined;
    const own = form.isStacked ? withoutFirstDimension(selection) : selection;
    const { low, high } = layoutExtent(twin.template.locate(form.name, own, twin.shift).layout);
    const position = low - (low % PAGE_BYTES);
    const length = Math.ceil((high + 8 - position) / PAGE_BYTES) * PAGE_BYTES;
    return length <= MAX_PREFETCH_BYTES ? { position, length } : undefined;
  }
}
