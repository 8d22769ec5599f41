import { elementSize } from '../../../array/dtype.js';
import { layoutExtent, layoutOf } from '../../../array/layout.js';
import { allocate } from '../../../array/storage.js';
import type { ReadRequest } from '../../../array/transfer.js';
import { NetcdfError } from '../../../errors.js';
import type { ByteRange, ByteSource } from '../../../io/byte-source.js';
import { MemorySource } from '../../../io/memory-source.js';
import { run, runSync, type Steps, step } from '../../../steps.js';
import { type RawLayout, RawStore } from '../../../stores/raw-store.js';
import type { StorageInfo, VariableStore } from '../../../stores/store.js';
import type { ExternalSegment } from '../dataset-messages.js';
import type { Hdf5File } from '../file.js';

/** A range of another file, and its place among the bytes that a request spans. */
interface ExternalRange extends ByteRange {
  readonly source: ByteSource;
  readonly at: number;
}

/** Serves a contiguous dataset whose bytes lie in other files. A read takes in all the bytes that it spans. */
export class ExternalStore implements VariableStore {
  readonly unpacks = true;
  readonly info: StorageInfo;
  readonly #file: Hdf5File;
  readonly #segments: readonly ExternalSegment[];
  readonly #layout: RawLayout;

  constructor(file: Hdf5File, segments: readonly ExternalSegment[], layout: RawLayout, info: StorageInfo) {
    this.#file = file;
    this.#segments = segments;
    this.#layout = layout;
    this.info = info;
  }

  readSync(request: ReadRequest): void {
    runSync(this.#read(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return run(this.#read(request), signal);
  }

  *#read(request: ReadRequest): Steps {
    const { ranges, span, store } = this.#plan(request);
    for (const { source, position, length, at } of ranges) {
      const bytes = yield* step(
        () => source.bytes(position, length),
        async (signal) => (await source.fetch([{ position, length }], signal))[0],
      );
      span.set(bytes, at);
    }
    yield* step(
      () => store.readSync(request),
      (signal) => store.read(request, signal),
    );
  }

  #plan({ selection }: ReadRequest) {
    const [file, layout] = [this.#file, this.#layout];
    const { low, high } = layoutExtent(layoutOf(selection, 0, layout.strides));
    const end = high + elementSize(layout.dtype);
    const ranges: ExternalRange[] = [];
    let start = 0;
    for (const { name, offset, length } of this.#segments) {
      const [from, to] = [Math.max(low, start), Math.min(end, start + length)];
      if (from < to) {
        const source = file.settings.openExternal(name, file.source);
        ranges.push({ source, position: offset + from - start, length: to - from, at: from - low });
      }
      start += length;
    }
    if (start < end) throw new NetcdfError('CORRUPT', `its list of external files covers ${start} bytes of ${end}`);
    const span = allocate('uint8', end - low) as Uint8Array;
    return {
      ranges,
      span,
      store: new RawStore(new MemorySource(file.source.location, span), { ...layout, offset: -low }),
    };
  }
}
