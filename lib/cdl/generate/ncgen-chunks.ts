import { defaultChunks, maxShapeOf } from '../../formats/chunk-shapes.js';
import type { IOServiceProviderWriter, StorageOptions } from '../../formats/provider-writer.js';
import { sizeOfType } from '../../model/types.js';
import type { CdlVariable } from '../parse/document.js';

/** What libnetcdf 4.9.0 aims for: in general, and for a variable whose one dimension is unlimited. */
const CHUNK_BYTES = 2 ** 24;
const SERIES_CHUNK_BYTES = 4096;
const POINTER_BYTES = 8;

/** A variable's storage, with the chunk shape that ncgen gives it where the text gives none. */
export function withNcgenChunks(
  { type, dimensions, storage }: CdlVariable,
  writer: IOServiceProviderWriter,
): StorageOptions {
  const unlimited = dimensions.filter(({ isUnlimited }) => isUnlimited).length;
  const isChunked = storage.layout ? storage.layout === 'chunked' : unlimited > 0 || hasFilters(storage);
  if (!isChunked || storage.chunks || dimensions.length === 0) return storage;
  const size = type === 'string' ? POINTER_BYTES : (writer.storedSizeOf?.(type) ?? sizeOfType(type));
  if (unlimited === dimensions.length) {
    const values = (unlimited === 1 ? SERIES_CHUNK_BYTES : CHUNK_BYTES) / size;
    return { ...storage, chunks: dimensions.map(() => Math.max(1, Math.floor(values ** (1 / unlimited)))) };
  }
  const chunks = defaultChunks(maxShapeOf({ dimensions }), size, CHUNK_BYTES);
  return { ...storage, chunks: chunks.map((length, dim) => (dimensions[dim].isUnlimited ? 1 : length)) };
}

/** These are all that CDL can state. */
function hasFilters({ shuffle, fletcher32, deflate, filters }: StorageOptions): boolean {
  return Boolean(shuffle || fletcher32 || deflate || filters?.length);
}
