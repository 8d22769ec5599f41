import { MultiArrayImpl } from '../../array/index.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { coordinatesAt } from '../../chunks/chunk-job.js';
import { ChunkedStore, type ChunkPlaces } from '../../chunks/index.js';
import { NetcdfError } from '../../errors.js';
import { coordinateOfMessage, gribFilter } from '../../formats/references/grib-filter.js';
import { GRIB_FIELD, isGrib } from '../../formats/references/grib-names.js';
import type { BlockReferences, IndexFile } from '../../formats/references/index-file.js';
import type { IndexedFiles } from '../../formats/references/indexed-files.js';
import { inlineBytes, type Reference } from '../../formats/references/reference.js';
import { itemsOf } from '../../formats/zarr/variable-length.js';
import type { Input } from '../../io/input/input.js';
import { pause, type Steps } from '../../steps.js';
import type { VariableStore } from '../../stores/store.js';
import { type ChunkBlock, type ChunkLayout, chunkKey, compareChunks, parameterKey } from './contents.js';

/** What all the variables of an open index share. */
export interface OpenIndex {
  readonly input: Input;
  readonly file: IndexFile;
  readonly files: IndexedFiles;
}

/** Where the references of one variable are. */
export interface ChunkDirectory {
  /** The start of their keys. */
  readonly path: string;
  readonly shape: readonly number[];
  /** The dimension along which chunks are counted in rows. */
  readonly dim: number;
  readonly rows: number;
  /** In the order of their chunks. */
  readonly blocks: readonly ChunkBlock[];
  readonly isRemote: boolean;
  readonly hasSeveralFiles: boolean;
}

/** The chunks of one variable of an index. */
export class VariableChunks {
  readonly #index: OpenIndex;
  readonly #directory: ChunkDirectory;
  readonly #stores = new Map<ChunkLayout, ChunkedStore>();
  #grid: VariableStore | undefined;
  #latestStrings: { readonly row: number; readonly array: MultiArrayImpl } | undefined;

  constructor(index: OpenIndex, directory: ChunkDirectory) {
    this.#index = index;
    this.#directory = directory;
  }

  /** A store of all the rows, as if they had this layout. Only the rows that have it may be read. */
  storeOf(layout: ChunkLayout): ChunkedStore {
    const store = this.#stores.get(layout) ?? this.#newStore(layout);
    this.#stores.set(layout, store);
    return store;
  }

  /** The strings of one inline chunk, which has `length` steps and is padded to `chunkLength`. */
  *strings(row: number, chunkLength: number): Steps<MultiArrayImpl> {
    if (this.#latestStrings?.row === row) return this.#latestStrings.array;
    const shape = this.#directory.shape.map((length, dim) => (dim === 0 ? chunkLength : length));
    const [reference] = yield* this.#references([shape.map((_, dim) => (dim === 0 ? row : 0))]);
    if (typeof reference !== 'string') throw new NetcdfError('CORRUPT', 'the index lacks some of its strings');
    const items = yield* itemsOf({ kind: 'string' }, inlineBytes(reference), sizeOf(shape));
    const values = Array.from({ length: sizeOf(shape) }, (_, place) => items.at(place));
    this.#latestStrings = { row, array: new MultiArrayImpl(shape, values, 'string') };
    return this.#latestStrings.array;
  }

  /** Works out a coordinate of the grid of the one inline message. */
  *grid(coordinate: string): Steps<VariableStore> {
    if (this.#grid) return this.#grid;
    const { shape } = this.#directory;
    const [reference] = yield* this.#references([shape.map(() => 0)]);
    if (typeof reference !== 'string') throw new NetcdfError('CORRUPT', 'the index lacks its grid');
    this.#grid = coordinateOfMessage(inlineBytes(reference), coordinate, shape);
    return this.#grid;
  }

  #newStore(layout: ChunkLayout): ChunkedStore {
    const { dtype, bigEndian, chunkShape, fill, filters } = layout;
    const { input, files } = this.#index;
    const { dim, rows, isRemote, hasSeveralFiles } = this.#directory;
    const store = new ChunkedStore(undefined, {
      shape: this.#directory.shape.map((length, at) => (at === dim ? rows * chunkShape[dim] : length)),
      chunkShape,
      element: { dtype, bigEndian },
      fill,
      filters: isGrib(filters) ? [gribFilter(filters[0].name, dtype)] : filters,
      index: { locate: (coordinates, places) => this.#locate(layout, coordinates, places) },
      storage: files.storage(isRemote),
      skipsReadAhead: hasSeveralFiles,
    });
    input.onClose(() => store.release());
    return store;
  }

  *#locate({ chunkShape, filters, dtype }: ChunkLayout, coordinates: Float64Array, places: ChunkPlaces): Steps {
    const chunks = Array.from(places.lengths, (_, n) => coordinatesAt(coordinates, chunkShape.length, n));
    const references = yield* this.#references(chunks);
    const fields = filters[0]?.name === GRIB_FIELD ? yield* this.#references(chunks, parameterKey) : undefined;
    const ranges = references.filter((each) => typeof each === 'object');
    const keys = (yield* this.#index.files.findAll(ranges.map(({ target }) => target))).values();
    places.references = [];
    for (let n = 0; n < references.length; n++) {
      if (n % 1024 === 0) yield* pause();
      const reference = references[n];
      if (reference === undefined) continue;
      const own = fields && [gribFilter(GRIB_FIELD, dtype, Number(fields[n] ?? 0))];
      const bytes = typeof reference === 'string' ? new Uint8Array(inlineBytes(reference)) : undefined;
      const { position = 0, length = bytes?.length } = typeof reference === 'string' ? {} : reference;
      if (!length) throw new NetcdfError('CORRUPT', `the index gives no bytes for the chunk [${chunks[n]}]`);
      places.positions[n] = position;
      places.lengths[n] = length;
      places.references[n] = { key: bytes ? undefined : keys.next().value, required: true, bytes, filters: own };
    }
  }

  *#references(chunks: readonly number[][], keyFor = (key: string) => key): Steps<(Reference | undefined)[]> {
    const { path, blocks } = this.#directory;
    const found: (Reference | undefined)[] = [];
    let current: { readonly block: ChunkBlock; readonly find: BlockReferences } | undefined;
    for (const chunk of chunks) {
      const block = blocks[this.#blockOf(chunk)] as ChunkBlock | undefined;
      if (block && block !== current?.block) {
        current = { block, find: yield* this.#index.file.references(block.block, chunkKey(path, block.first)) };
      }
      if (found.push(block && current?.find(keyFor(chunkKey(path, chunk)))) % 64 === 0) yield* pause();
    }
    return found;
  }

  /** The last block that does not start after a chunk, or -1. */
  #blockOf(chunk: readonly number[]): number {
    const { blocks, dim } = this.#directory;
    let low = -1;
    for (let high = blocks.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (compareChunks(blocks[middle].first, chunk, dim) <= 0) low = middle;
      else high = middle;
    }
    return low;
  }
}
