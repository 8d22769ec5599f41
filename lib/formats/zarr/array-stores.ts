// Gives each array of a store its `VariableStore`.
import { bytesOf } from '../../array/storage.js';
import { ChunkedStore } from '../../chunks/chunked-store.js';
import { type ChunkReference, ReferenceIndex } from '../../chunks/references.js';
import { filterInfoOf } from '../../codecs/filter-info.js';
import { astypeFilter } from '../../codecs/zarr-codecs.js';
import { NetcdfError } from '../../errors.js';
import type { Input } from '../../io/input/input.js';
import type { ObjectStorage } from '../../io/object-storage.js';
import type { Steps } from '../../steps.js';
import type { StorageInfo, VariableStore } from '../../stores/store.js';
import { type ArrayFormat, formatOf } from './array-format.js';
import { type FixedType, isFixed, numpyName } from './data-type.js';
import { ElementStore } from './element-store.js';
import { elementValue, encodingOf, isHalf } from './elements.js';
import { fillBytes, variableFill } from './fill-value.js';
import type { FilterOf } from './filter-chain.js';
import { KeptValues } from './kept-values.js';
import type { ZarrArray } from './metadata.js';
import { standsForScalar } from './netcdf-keys.js';
import { PermutedStore } from './permuted-store.js';
import { type Locate, type Shard, throughShards } from './shards.js';
import type { Items } from './variable-length.js';
import { VariableLengthStore } from './variable-length-store.js';

type References = (ChunkReference | undefined)[];

/** Where the chunks of a hierarchy come from. */
export interface ChunkOptions {
  /** The stores last until it closes. */
  readonly input: Input;
  /** Has the chunks; by default that of the input. */
  readonly storage?: ObjectStorage;
  /** Says where the chunks, or the shards, with these keys and coordinates lie. By default each is its key's object. */
  readonly locateKeys?: (array: ZarrArray, keys: string[], chunks: number[][]) => References | Steps<References>;
  /** Is asked first about each codec of version 2. */
  readonly filterOf?: FilterOf;
}

/** What one open store keeps of the indexes of shards, and as much again of chunks of strings. */
const KEPT_BYTES = 64 * 2 ** 20;

/** Makes the stores of one hierarchy's arrays, which share its budgets. */
export class ArrayStores {
  readonly #options: ChunkOptions;
  readonly #storage: ObjectStorage;
  readonly #shards = new KeptValues<Shard>(KEPT_BYTES);
  readonly #items = new KeptValues<Items>(KEPT_BYTES);

  constructor(options: ChunkOptions) {
    this.#options = options;
    this.#storage = options.storage ?? options.input.storage;
    options.input.onClose(() => {
      this.#shards.clear();
      this.#items.clear();
    });
  }

  /** The store of an array that cannot be read fails each read with the reason. */
  storeOf(array: ZarrArray): VariableStore {
    try {
      const format = formatOf(array, this.#options.filterOf);
      return standsForScalar(array) ? this.#scalarStore(array, format) : this.#orderedStore(array, format);
    } catch (error) {
      if (error instanceof NetcdfError) return failingStore(error);
      throw error;
    }
  }

  #orderedStore(array: ZarrArray, format: ArrayFormat): VariableStore {
    const { order } = format;
    const locate = this.#locator(array, format);
    if (order.every((dim, n) => dim === n)) return this.#store(array, format, locate);
    const stored = (lengths: readonly number[]) => order.map((dim) => lengths[dim]);
    const places = order.map((_, dim) => order.indexOf(dim));
    const locateStored: Locate = (chunks) => locate(chunks.map((chunk) => places.map((place) => chunk[place])));
    const storedFormat = { ...format, chunkShape: stored(format.chunkShape) };
    return new PermutedStore(
      this.#store({ ...array, shape: stored(array.shape) }, storedFormat, locateStored, infoOf(format)),
      order,
    );
  }

  #scalarStore(array: ZarrArray, format: ArrayFormat): VariableStore {
    if (format.chunkShape[0] !== 1)
      throw new NetcdfError('CORRUPT', 'it is a scalar, but its chunk has several elements');
    const locate = this.#locator(array, format);
    return this.#store({ ...array, shape: [] }, { ...format, chunkShape: [] }, (chunks) =>
      locate(chunks.map(() => [0])),
    );
  }

  /** The array and its format have their dimensions in the stored order. */
  #store(array: ZarrArray, format: ArrayFormat, locate: Locate, info = infoOf(format)) {
    const { type, chunkShape, filters } = format;
    const storage = this.#storage;
    const { path, shape, document } = array;
    if (!isFixed(type)) {
      const fill = () => variableFill(type, document.fill_value);
      return new VariableLengthStore({
        path,
        type,
        chunkShape,
        filters,
        fill,
        locate,
        storage,
        kept: this.#items,
        info,
      });
    }
    const chunks = { chunkShape, ...decodedElements(type, fillBytes(type, document.fill_value), format) };
    const index = new ReferenceIndex(locate, chunks, false);
    const store = new ChunkedStore(undefined, { ...chunks, shape, index, storage }, info);
    this.#options.input.onClose(() => store.release());
    return typeof chunks.element === 'number' ? new ElementStore(store, type) : store;
  }

  /** Finds the innermost chunks, through each level of shards. */
  #locator(array: ZarrArray, format: ArrayFormat): Locate {
    const { input, locateKeys } = this.#options;
    const context = {
      storage: this.#storage,
      shards: this.#shards,
      checksAgain: input.kind === 'folder' && !this.#storage.isRemote,
    };
    const locateObjects: Locate = function* (chunks) {
      const keys = chunks.map(format.keyOf);
      const found = locateKeys?.(array, keys, chunks) ?? keys.map((key) => ({ key }));
      return Array.isArray(found) ? found : yield* found;
    };
    return throughShards(context, format, array.path, locateObjects);
  }
}

/** What the pipeline decodes a chunk to. Half precision is widened as the last of its codecs. */
function decodedElements(type: FixedType, fill: Uint8Array, { filters }: ArrayFormat) {
  if (!isHalf(type)) return { element: encodingOf(type) ?? type.size, fill, filters };
  return {
    element: { dtype: 'float32', bigEndian: false } as const,
    fill: bytesOf(Float32Array.of(elementValue(type, fill) as number)),
    filters: [astypeFilter('<f4', numpyName(type)), ...filters],
  };
}

function infoOf({ type, chunkShape, filters, shards }: ArrayFormat): StorageInfo {
  const byteOrder = isFixed(type) && type.bigEndian ? 'big' : 'little';
  if (chunkShape.length === 0) return { layout: 'contiguous', byteOrder };
  return {
    layout: 'chunked',
    byteOrder,
    chunks: chunkShape,
    filters: filterInfoOf(filters),
    ...(shards[0] && { shards: shards[0].shape }),
  };
}

/** A store whose every read throws. */
export function failingStore(error: NetcdfError): VariableStore {
  return {
    readSync() {
      throw error;
    },
    read: () => Promise.reject(error),
  };
}
