import type { ChunkFiles, EncodedChunk, WaitingSink } from '../../../chunks/chunk-sink.js';
import type { RawChunk } from '../../../chunks/index.js';
import { NetcdfError } from '../../../errors.js';
import { contentOf, type WritableStorage } from '../../../io/output/writable-storage.js';
import type { Steps } from '../../../steps.js';
import type { ArrayFormat } from '../array-format.js';
import { forEachKey, puttingAll } from './objects.js';

/** Gives a chunk that has both our changes to `base` and another writer's. An absent chunk is `undefined`. */
export type Merge = (
  base: Uint8Array | undefined,
  ours: Uint8Array,
  theirs: Uint8Array | undefined,
) => Steps<Uint8Array>;

/** What the sinks of an array are made from. */
export interface SinkSettings {
  readonly storage: WritableStorage;
  readonly format: ArrayFormat;
  /** Whether the store has the array's metadata, so that it may have chunks and other writers. */
  readonly isShared: boolean;
  readonly merge: Merge;
}

/** A sink that keeps chunks in the objects of a storage. */
export interface ArraySink extends WaitingSink {
  /** The keys that have been written, unless it is shared. */
  readonly written: ReadonlySet<string>;
  /** Stores what it has held back. */
  flushing?(): Steps;
}

/** The chunks of an array without shards, each an object. */
export class ObjectSink implements ArraySink {
  readonly isShared: boolean;
  readonly written = new Set<string>();
  readonly #settings: SinkSettings;

  constructor(settings: SinkSettings) {
    this.#settings = settings;
    this.isShared = settings.isShared;
  }

  *putting(chunks: readonly EncodedChunk[]): Steps {
    const { storage, format, merge } = this.#settings;
    chunks.forEach(checkEncoded);
    const whole = chunks.flatMap(({ coordinates, bytes, base }) =>
      base === undefined ? { key: format.keyOf(coordinates), parts: [bytes] } : [],
    );
    if (!this.isShared) for (const { key } of whole) this.written.add(key);
    yield* puttingAll(storage, whole);
    const partial = chunks.filter(({ base }) => base !== undefined);
    yield* forEachKey(storage, partial, ({ coordinates, bytes, base }) =>
      storage.update(format.keyOf(coordinates), function* (present) {
        return contentOf(yield* reconciled(base, bytes, present, merge));
      }),
    );
  }

  filesFor(places: readonly (readonly number[] | undefined)[]): ChunkFiles | undefined {
    const { storage, format } = this.#settings;
    const folder = storage.hiddenFolder?.();
    if (folder === undefined) return undefined;
    const names = places.map((place) => (place ? format.keyOf(place) : ''));
    const noteWritten = () => {
      for (const name of names) if (name !== '') this.written.add(name);
    };
    return { folder, names, noteWritten };
  }

  *getting(places: readonly (readonly number[] | undefined)[]): Steps<(RawChunk | undefined)[]> {
    const { storage, format } = this.#settings;
    const chunks = new Array<RawChunk | undefined>(places.length).fill(undefined);
    const wanted = places.flatMap((coordinates, n) => {
      const key = coordinates && format.keyOf(coordinates);
      return coordinates && key !== undefined && (this.isShared || this.written.has(key))
        ? { n, key, coordinates }
        : [];
    });
    yield* forEachKey(storage, wanted, function* ({ n, key, coordinates }) {
      const bytes = yield* storage.read(key);
      if (bytes?.length === 0) throw new NetcdfError('CORRUPT', `the chunk ${key} is empty`);
      chunks[n] = bytes && { coordinates, bytes, skipped: 0 };
    });
    return chunks;
  }
}

/** The bytes to store for a chunk that we began from `base`, now that the storage has `present`. */
export function* reconciled(
  base: EncodedChunk['base'],
  ours: Uint8Array,
  present: Uint8Array | undefined,
  merge: Merge,
): Steps<Uint8Array> {
  const isUnchanged = base && present ? Buffer.compare(base, present) === 0 : !base && !present;
  return base === undefined || isUnchanged ? ours : yield* merge(base ?? undefined, ours, present);
}

/** Unlike HDF5, Zarr cannot say that a chunk has passed a codec by. */
export function checkEncoded({ skipped, coordinates }: RawChunk): void {
  if (skipped) throw new NetcdfError('TOO_LARGE', `chunk [${coordinates.join(', ')}] is too large for its codec`);
}
