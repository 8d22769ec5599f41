import { bytesOf } from '../../../array/storage.js';
import { inChunk } from '../../../chunks/chunk-job.js';
import type { WaitingIndex } from '../../../chunks/chunked-array.js';
import { ChunkedStore, type ChunkPlaces } from '../../../chunks/index.js';
import type { EncodedChunk, Filter } from '../../../codecs/codec.js';
import { invalidArgument } from '../../../errors.js';
import type { ByteRange, ByteSource } from '../../../io/byte-source.js';
import type { Input } from '../../../io/input/input.js';
import { Scan } from '../../../io/scan.js';
import { pause, type Steps } from '../../../steps.js';
import type { VariableStore } from '../../../stores/store.js';
import { filterOf, readLayout, resolveField, spanOf } from './field-filter.js';
import type { FieldStoreOptions, PackedField, UnreadField } from './packed-field.js';
import type { FieldLayout, ReadBytes } from './packing.js';

/** How many fields of a variable have their headers remembered. */
const REMEMBERED_FIELDS = 2048;
/** An earlier bitmap is read along with all that lies between it and the data, unless that is much more than the data. */
const MAX_GAP_BYTES = 2 ** 16;

/** A field as a chunk. */
interface FieldChunk extends ByteRange {
  readonly filters: readonly Filter[];
}

/** The store of a `float32` variable with a chunk for each field, and NaN where values are missing. */
export function fieldStore(input: Input, options: FieldStoreOptions): VariableStore {
  const { source, storage } = input;
  if (!source) throw invalidArgument('input', 'a file', input.location);
  const shape = [...options.outerShape, ...options.gridShape];
  const chunkShape = [...options.outerShape.map(() => 1), ...options.gridShape];
  const format = {
    chunkShape,
    element: { dtype: 'float32', bigEndian: false },
    fill: bytesOf(Float32Array.of(Number.NaN)),
    filters: [],
  } as const;
  const info = { layout: 'chunked', byteOrder: 'little', chunks: chunkShape } as const;
  const store = new ChunkedStore(source, { ...format, shape, index: new FieldIndex(source, options), storage }, info);
  input.onClose(() => store.release());
  return Object.assign(store, { storedShape: shape });
}

/**
 * Finds fields, and how each is packed. In a local file it reads their headers, so that the addon can read the rest by
 * itself. From a server each field comes with one request, and its headers are read then.
 */
class FieldIndex implements WaitingIndex {
  readonly #source: ByteSource;
  readonly #options: FieldStoreOptions;
  readonly #known = new Map<number, FieldChunk>();
  #lastBitmap: { readonly position: number; readonly bytes: Uint8Array } | undefined;

  constructor(source: ByteSource, options: FieldStoreOptions) {
    this.#source = source;
    this.#options = options;
  }

  *locate(coordinates: Float64Array, places: ChunkPlaces): Steps {
    const { outerShape, gridShape } = this.#options;
    const rank = outerShape.length + gridShape.length;
    const read = readerOf(this.#source);
    places.references = [];
    for (let chunk = 0; chunk < places.lengths.length; chunk++) {
      const index = outerShape.reduce((sum, length, dim) => sum * length + coordinates[chunk * rank + dim], 0);
      const found = this.#known.get(index) ?? (yield* this.#find(index, read));
      if (chunk % 1024 === 1023) yield* pause();
      if (!found) continue;
      places.positions[chunk] = found.position;
      places.lengths[chunk] = found.length;
      places.references[chunk] = { filters: found.filters };
    }
  }

  *#find(index: number, read: ReadBytes): Steps<FieldChunk | undefined> {
    const field = this.#options.fieldAt(index);
    if (!field) return undefined;
    if ('find' in field || (this.#source.isRemote && !field.earlierBitmap)) return unreadChunk(field);
    try {
      const layout = yield* readLayout(field, read);
      const span = spanOf(layout);
      const { bitmap, data } = layout;
      if (bitmap && span.length - bitmap.length > 3 * data.length + MAX_GAP_BYTES) {
        return chunkAfterBitmap(field, layout, yield* this.#readBitmap(bitmap, read));
      }
      const chunk = { ...span, filters: [filterOf(layout, field.grid, 'float32')] };
      if (this.#known.size === REMEMBERED_FIELDS) this.#known.clear();
      this.#known.set(index, chunk);
      return chunk;
    } catch (error) {
      throw inChunk(error, `the field at byte ${field.position}`);
    }
  }

  *#readBitmap({ position, length }: ByteRange, read: ReadBytes): Steps<Uint8Array> {
    if (this.#lastBitmap?.position !== position) this.#lastBitmap = { position, bytes: yield* read(position, length) };
    return this.#lastBitmap.bytes;
  }
}

function readerOf(source: ByteSource): ReadBytes {
  let scan: Scan | undefined;
  return function* (position, length) {
    scan ??= new Scan(source);
    return scan.peek(position, length) ?? (yield* scan.view(position, length));
  };
}

function unreadChunk(field: PackedField | UnreadField): FieldChunk {
  const find = (bytes: Uint8Array) => ('find' in field ? field.find(bytes) : { ...field, position: 0 });
  return resolvedChunk(field, (bytes) => resolveField(bytes, find(bytes), 'float32'));
}

/** A field whose bitmap lies far before it. The chunk is the data alone, and the bitmap is put in front of that. */
function chunkAfterBitmap({ grid }: PackedField, layout: FieldLayout, bitmap: Uint8Array): FieldChunk {
  const { data } = layout;
  const joined = {
    ...layout,
    bitmap: { position: 1, length: bitmap.length },
    data: { position: bitmap.length + 2, length: data.length },
  };
  return resolvedChunk(spanOf({ ...layout, bitmap: undefined }), (bytes) => ({
    bytes: Buffer.concat([new Uint8Array(1), bitmap, bytes]),
    filters: [filterOf(joined, grid, 'float32')],
  }));
}

function resolvedChunk({ position, length }: ByteRange, resolve: (bytes: Uint8Array) => EncodedChunk): FieldChunk {
  return { position, length, filters: [{ name: 'grib', parameters: [], resolve }] };
}
