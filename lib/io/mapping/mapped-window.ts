import { addon, type NativeView } from '../../addon.js';

/** A part of a file's mapping, and the check that what was read from it is the file's content. */
export class MappedWindow {
  /** Storing the byte that a probe reads keeps the compiler from dropping the probe. */
  lastProbed = 0;
  /** Holding this keeps the file mapped. */
  readonly native: NativeView;
  readonly view: DataView;
  /** Where it starts and ends in the file. */
  readonly start: number;
  readonly end: number;
  /** Where its last page starts, counted from its own start. */
  readonly #lastPage: number;
  readonly #lost: Int32Array;

  constructor(native: NativeView, start: number, length: number) {
    this.native = native;
    this.view = new DataView(native.buffer, 0, length);
    this.start = start;
    this.end = start + length;
    this.#lastPage = length - 1 - ((length - 1) % addon().pageSize);
    this.#lost = native.lost;
  }

  /** False once a page has failed, or the file has been closed or looked at anew. */
  get isOpen(): boolean {
    return this.#lost[0] === 0;
  }

  /**
   * Whether the bytes just read before `end`, which counts from the window's start, were the file's. A file that is cut
   * in the middle of a page reads as zeros up to the page's end, with no fault. Touching a later page does fault then;
   * in the last page only `pread` can tell.
   */
  heldData(end: number): boolean {
    if (this.view.getUint8(end - 1) === 0) {
      if (end > this.#lastPage) return false;
      this.lastProbed = this.view.getUint8(this.#lastPage);
    }
    return this.isOpen;
  }
}
