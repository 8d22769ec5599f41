import { isDeepStrictEqual } from 'node:util';
import type { StoredValues, VariableStore } from '../stores/store.js';
import type { ChunkFormat } from './chunked-array.js';
import { ChunkedStore } from './chunked-store.js';

/** A variable's values as chunks that all have their array's filters. */
export interface StoredChunks extends StoredValues {
  readonly kind: 'chunks';
  readonly store: ChunkedStore;
}

/** What a provider offers of a variable whose store may be a chunked one. */
export function storedChunksOf(store: VariableStore): StoredChunks | undefined {
  return store instanceof ChunkedStore ? { kind: 'chunks', store } : undefined;
}

/** Whether a provider's stored values are such chunks. */
export function areStoredChunks(values: StoredValues): values is StoredChunks {
  return values.kind === 'chunks';
}

/** Whether the same bytes, and an absent chunk, mean the same values in two arrays. */
export function encodeAlike(a: ChunkFormat, b: ChunkFormat): boolean {
  const describe = ({ chunkShape, element, fill, filters }: ChunkFormat) => [
    [...chunkShape],
    element,
    fill?.some((byte) => byte !== 0) ? [...fill] : undefined,
    filters.map(({ id, name, parameters, configuration }) => [id ?? name, [...parameters], configuration]),
  ];
  const isPlain = ({ filters }: ChunkFormat) => filters.every(({ codec, resolve }) => !codec && !resolve);
  return isPlain(a) && isPlain(b) && isDeepStrictEqual(describe(a), describe(b));
}
