import { elementSize } from '../array/dtype.js';
import type { Encoding } from '../array/element.js';
import { checkWithin, closed } from './bounds.js';
import type { ByteRange, ByteSource, SourceRead } from './byte-source.js';
import { rangeOver } from './ranges.js';

/** A range of another source as a file of its own, such as a stored entry of a zip archive. It owns no handle. */
export class PartSource implements ByteSource {
  readonly location: string;
  readonly size: number;
  readonly isRemote: boolean;
  readonly #whole: ByteSource;
  readonly #start: number;
  #isClosed = false;

  constructor(location: string, whole: ByteSource, { position, length }: ByteRange) {
    this.location = location;
    this.size = length;
    this.isRemote = whole.isRemote;
    this.#whole = whole;
    this.#start = position;
  }

  bytes(position: number, length: number): Uint8Array {
    return this.#whole.bytes(this.#inWhole(position, length), length);
  }

  cached(position: number, length: number): Uint8Array | undefined {
    return this.#whole.cached?.(this.#inWhole(position, length), length);
  }

  expect(ranges: readonly ByteRange[]): void {
    const inside = ranges.filter(({ position }) => position >= 0 && position < this.size);
    this.#whole.expect(inside.map(({ position, length }) => ({ position: this.#start + position, length })));
  }

  whenLoaded<T>(parse: () => T, signal?: AbortSignal): Promise<T> {
    return this.#whole.whenLoaded(parse, signal);
  }

  async fetch(ranges: readonly ByteRange[], signal?: AbortSignal): Promise<Uint8Array[]> {
    const shifted = ranges.map(({ position, length }) => ({ position: this.#inWhole(position, length), length }));
    return this.#whole.fetch(shifted, signal);
  }

  element(position: number, encoding: Encoding): number | bigint {
    return this.#whole.element(this.#inWhole(position, elementSize(encoding.dtype)), encoding);
  }

  gatherSync(read: SourceRead): void {
    this.#whole.gatherSync(this.#shifted(read));
  }

  async gather(read: SourceRead, signal?: AbortSignal): Promise<void> {
    return this.#whole.gather(this.#shifted(read), signal);
  }

  refresh(): boolean {
    return false;
  }

  release(): void {}

  reacquire(): void {}

  close(): void {
    this.#isClosed = true;
  }

  #inWhole(position: number, length: number): number {
    if (this.#isClosed) throw closed(this.location);
    checkWithin(this, position, length);
    return this.#start + position;
  }

  #shifted(read: SourceRead): SourceRead {
    const { position, length } = rangeOver(read.layout, elementSize(read.encoding.dtype));
    this.#inWhole(position, length);
    return { ...read, layout: { ...read.layout, offset: this.#start + read.layout.offset } };
  }
}
