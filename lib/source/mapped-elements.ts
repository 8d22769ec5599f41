import { addon, type NativeFile } from '../addon.js';
import { elementSize } from '../array/dtype.js';
import { type Encoding, readElement } from '../array/element.js';

/** Node 20 caps an external buffer at 4 GiB, so a file is viewed in windows, which overlap by one element. */
const WINDOW_BYTES = 2 ** 30;
const WIDEST_ELEMENT = 8;

interface Window {
  readonly view: DataView;
  /** Where its last page starts. */
  readonly lastPage: number;
}

/** Reads single elements from a file's mapping, in JavaScript. */
export class MappedElements {
  /** Storing the byte that a probe reads keeps the compiler from dropping the probe. */
  lastProbed = 0;
  readonly #file: NativeFile;
  readonly #faulted: Int32Array;
  readonly #size: number;
  /** `null` where the file could not be mapped. */
  readonly #windows: (Window | null | undefined)[] = [];

  constructor(file: NativeFile, size: number) {
    this.#file = file;
    this.#faulted = file.faulted;
    this.#size = size;
  }

  /** The element, or `undefined` when the mapping cannot be trusted for it and the caller must use `pread`. */
  read(position: number, encoding: Encoding): number | bigint | undefined {
    const number = Math.floor(position / WINDOW_BYTES);
    const at = position - number * WINDOW_BYTES;
    const width = elementSize(encoding.dtype);
    const window = this.#windows[number] ?? this.#open(number);
    if (window === null || position + width > this.#size) return undefined;
    const value = readElement(window.view, at, encoding);
    const isSound = window.view.getUint8(at + width - 1) !== 0 || this.#isRealZero(window, at + width);
    return isSound && Atomics.load(this.#faulted, 0) === 0 ? value : undefined;
  }

  /**
   * A file that is cut in the middle of a page reads as zeros up to the page's end, with no fault. Touching a later
   * page does fault then; in the last page only `pread` can tell.
   */
  #isRealZero({ view, lastPage }: Window, end: number): boolean {
    if (end > lastPage) return false;
    this.lastProbed = view.getUint8(lastPage);
    return true;
  }

  #open(number: number): Window | null {
    if (this.#windows[number] === null) return null;
    const start = number * WINDOW_BYTES;
    const length = Math.min(WINDOW_BYTES + WIDEST_ELEMENT, this.#size - start);
    const buffer = length > 0 ? this.#file.view(start, length) : undefined;
    const window = buffer
      ? { view: new DataView(buffer), lastPage: length - 1 - ((length - 1) % addon().pageSize) }
      : null;
    this.#windows[number] = window;
    return window;
  }
}
