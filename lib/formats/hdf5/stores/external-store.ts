import { elementSize } from '../../../array/dtype.js';
import { layoutExtent, layoutOf } from '../../../array/layout.js';
import { allocate } from '../../../array/storage.js';
import type { ReadRequest } from '../../../array/transfer.js';
import { NetcdfError } from '../../../errors.js';
import type { ByteRange, ByteSource } from '../../../io/byte-source.js';
import { MemorySource } from '../../../io/memory-source.js';
import { type RawLayout, RawStore } from '../../../stores/raw-store.js';
import type { StorageInfo, VariableStore } from '../../../stores/store.js';
import type { ExternalSegment } from '../dataset-messages.js';
import type { Hdf5File } from '../file.js';

/** A range of another file, and its place among the bytes that a request spans. */
interface Piece extends ByteRange {
  readonly source: ByteSource;
  readonly at: number;
}

/** Serves a contiguous dataset whose bytes lie in other files. A read takes in all the bytes that it spans. */
export class ExternalStore implements VariableStore {
  constructor(
    private readonly file: Hdf5File,
    private readonly segments: readonly ExternalSegment[],
    private readonly layout: RawLayout,
    readonly info: StorageInfo,
  ) {}

  readSync(request: ReadRequest): void {
    const { pieces, span, store } = this.plan(request);
    for (const { source, position, length, at } of pieces) span.set(source.bytes(position, length), at);
    store.readSync(request);
  }

  async read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    const { pieces, span, store } = this.plan(request);
    for (const piece of pieces) span.set((await piece.source.fetch([piece], signal))[0], piece.at);
    await store.read(request, signal);
  }

  private plan({ selection }: ReadRequest) {
    const { file, layout } = this;
    const { low, high } = layoutExtent(layoutOf(selection, 0, layout.strides));
    const end = high + elementSize(layout.dtype);
    const pieces: Piece[] = [];
    let start = 0;
    for (const { name, offset, length } of this.segments) {
      const [from, to] = [Math.max(low, start), Math.min(end, start + length)];
      if (from < to) {
        const source = file.settings.openExternal(name, file.source);
        pieces.push({ source, position: offset + from - start, length: to - from, at: from - low });
      }
      start += length;
    }
    if (start < end) throw new NetcdfError('CORRUPT', `its list of external files covers ${start} bytes of ${end}`);
    const span = allocate('uint8', end - low) as Uint8Array;
    return {
      pieces,
      span,
      store: new RawStore(new MemorySource(file.source.location, span), { ...layout, offset: -low }),
    };
  }
}
