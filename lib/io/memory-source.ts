import { setImmediate as nextTurn } from 'node:timers/promises';
import { elementSize, type TypedStorage } from '../array/dtype.js';
import { type Encoding, readElement } from '../array/element.js';
import { gatherPlacedSync } from '../array/gather.js';
import { rowMajorBoxes } from '../array/indexing/boxes.js';
import { sizeOf } from '../array/indexing/shape.js';
import { layoutExtent, subLayout } from '../array/layout.js';
import type { RunDecoder } from '../array/runs.js';
import { partOf } from '../array/storage.js';
import { NetcdfError, throwIfAborted } from '../errors.js';
import { checkWithin, closed } from './bounds.js';
import type { ByteRange, ByteSource, SourceRead } from './byte-source.js';

const ELEMENTS_PER_TURN = 2 ** 21;

/** A file that is already in memory. The bytes are not copied. */
export class MemorySource implements ByteSource {
  readonly location: string;
  readonly size: number;
  readonly isRemote: boolean = false;
  #data: { readonly bytes: Uint8Array; readonly view: DataView } | undefined;

  constructor(location: string, { buffer, byteOffset, byteLength }: ArrayBufferView) {
    this.location = location;
    this.size = byteLength;
    this.#data = {
      bytes: new Uint8Array(buffer, byteOffset, byteLength),
      view: new DataView(buffer, byteOffset, byteLength),
    };
  }

  get native(): Uint8Array {
    return this.#open.bytes;
  }

  bytes(position: number, length: number): Uint8Array {
    checkWithin(this, position, length);
    return this.native.subarray(position, position + length);
  }

  cached(position: number, length: number): Uint8Array {
    return this.bytes(position, length);
  }

  expect(): void {}

  async whenLoaded<T>(parse: () => T, signal?: AbortSignal): Promise<T> {
    throwIfAborted(signal);
    return parse();
  }

  async fetch(ranges: readonly ByteRange[]): Promise<Uint8Array[]> {
    return ranges.map(({ position, length }) => this.bytes(position, length).slice());
  }

  element(position: number, encoding: Encoding): number | bigint {
    checkWithin(this, position, elementSize(encoding.dtype));
    return readElement(this.#open.view, position, encoding);
  }

  copyRun(position: number, count: number, decoder: RunDecoder, into: TypedStorage, start: number): void {
    checkWithin(this, position, count * decoder.width);
    decoder.copy(this.#open.view, position, decoder.isLittleEndian, into, start, count);
  }

  gatherSync(read: SourceRead): void {
    const { layout, encoding } = read;
    checkWithin(this, layoutExtent(layout).high, elementSize(encoding.dtype));
    gatherPlacedSync({ data: this.native, encoding, layout }, read);
  }

  /** The caller may transfer the bytes at any time, so they are read on this thread, a slice each turn. */
  async gather(read: SourceRead, signal?: AbortSignal): Promise<void> {
    let start = 0;
    for (const { origin, shape } of rowMajorBoxes(read.layout.shape, ELEMENTS_PER_TURN)) {
      if (start > 0) await nextTurn();
      throwIfAborted(signal);
      this.gatherSync({
        ...read,
        layout: subLayout(read.layout, origin, shape),
        into: partOf(read.into, start, sizeOf(shape)),
      });
      start += sizeOf(shape);
    }
  }

  refresh(): boolean {
    return false;
  }

  release(): void {}

  reacquire(): void {}

  close(): void {
    this.#data = undefined;
  }

  get #open() {
    if (!this.#data) throw closed(this.location);
    if (this.#data.bytes.length === this.size) return this.#data;
    throw new NetcdfError('CLOSED', 'its buffer has been transferred or shrunk', { location: this.location });
  }
}
