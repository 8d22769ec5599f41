import { addon, type IoMode } from '../../addon.js';
import { elementSize, type TypedStorage } from '../../array/dtype.js';
import { type Encoding, readElement } from '../../array/element.js';
import { MAX_RUN_LENGTH, type RunDecoder } from '../../array/runs.js';
import { MappedWindow } from '../mapping/mapped-window.js';
import type { FileHandle } from './file-handle.js';

/** Node 20 caps an external buffer at 4 GiB, so a file is viewed in windows, which overlap by one run. */
const WINDOW_BYTES = 2 ** 30;
const LONGEST_RUN_BYTES = 8 * MAX_RUN_LENGTH;

/** Mapping a file, touching one page and unmapping it cost about as much as this many calls of `pread`. */
const LEAST_CALLS_BEFORE_MAPPING = 32;
/** Scattered reads each fault a new page in, which costs about as much as this many calls of `pread` for each MiB. */
const CALLS_PER_MIB = 8;
const MAX_CALLS_BEFORE_MAPPING = 4096;
/** One fault maps at least this much. */
const NEAR_BYTES = 2 ** 16;

const scratchBuffer = new ArrayBuffer(LONGEST_RUN_BYTES);
const scratch = new Uint8Array(scratchBuffer);
const scratchView = new DataView(scratchBuffer);

/** Reads single elements and short runs of a file, with no gather: by `pread`, then from its mapping once that pays. */
export class ElementReader {
  readonly #handle: FileHandle;
  readonly #size: number;
  /** The share of the mapping's cost that `pread` has yet to spend, and what one scattered call spends. */
  #credit: number;
  readonly #shareOfCall: number;
  #lastPosition = 0;
  /** `null` where the file could not be mapped. */
  readonly #windows: (MappedWindow | null | undefined)[] = [];
  #recent: MappedWindow | undefined;

  constructor(handle: FileHandle, size: number, io: IoMode) {
    this.#handle = handle;
    this.#size = size;
    this.#credit = io === 'mmap' ? 0 : io === 'auto' ? 1 : Number.POSITIVE_INFINITY;
    const calls = LEAST_CALLS_BEFORE_MAPPING + (CALLS_PER_MIB * size) / 2 ** 20;
    this.#shareOfCall = 1 / Math.min(calls, MAX_CALLS_BEFORE_MAPPING);
  }

  element(position: number, encoding: Encoding): number | bigint {
    const end = position + elementSize(encoding.dtype);
    const window = this.windowOver(position, end) ?? this.#findWindow(position, end);
    if (window) {
      const value = readElement(window.view, position - window.start, encoding);
      if (window.heldData(end - window.start)) return value;
    }
    this.#handle.readSync(scratch, position, end - position);
    return readElement(scratchView, 0, encoding);
  }

  copyRun(position: number, count: number, decoder: RunDecoder, into: TypedStorage, start: number): void {
    const end = position + count * decoder.width;
    const window = this.windowOver(position, end) ?? this.#findWindow(position, end);
    if (window) {
      decoder.copy(window.view, position - window.start, decoder.isLittleEndian, into, start, count);
      if (window.heldData(end - window.start)) return;
    }
    // Node's own call costs as much again as the system's. It is left to finish a short read, or to say why not.
    if (addon().readAt(this.#handle.descriptor, scratchBuffer, position, end - position) < end - position)
      this.#handle.readSync(scratch, position, end - position);
    decoder.copy(scratchView, 0, decoder.isLittleEndian, into, start, count);
  }

  /** The window that holds a range, if the file is being read from its mapping by now. */
  windowOver(position: number, end: number): MappedWindow | undefined {
    const recent = this.#recent;
    return recent?.isOpen && position >= recent.start && end <= recent.end ? recent : undefined;
  }

  /** Tells those who hold a window that it is no longer to be read. */
  close(): void {
    if (this.#windows.length > 0) this.#handle.native.endViews();
  }

  #findWindow(position: number, end: number): MappedWindow | undefined {
    if (this.#credit > 0) {
      const isNear = Math.abs(position - this.#lastPosition) < NEAR_BYTES;
      this.#credit -= isNear ? 1 / LEAST_CALLS_BEFORE_MAPPING : this.#shareOfCall;
      this.#lastPosition = position;
      return undefined;
    }
    if (position < 0 || end > this.#size) return undefined;
    const number = Math.floor(position / WINDOW_BYTES);
    if (this.#windows[number] === undefined) this.#windows[number] = this.#openWindow(number * WINDOW_BYTES);
    this.#recent = this.#windows[number] ?? undefined;
    return this.windowOver(position, end);
  }

  #openWindow(start: number): MappedWindow | null {
    const length = Math.min(WINDOW_BYTES + LONGEST_RUN_BYTES, this.#size - start);
    const view = this.#handle.native.view(start, length);
    return view ? new MappedWindow(view, start, length) : null;
  }
}
