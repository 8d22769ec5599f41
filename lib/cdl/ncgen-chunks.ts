import { datatypeOf } from '../formats/netcdf4/write/datatypes.js';
import { defaultChunks } from '../formats/netcdf4/write/default-chunks.js';
import { filtersOf } from '../formats/netcdf4/write/filter-plan.js';
import type { StorageOptions } from '../formats/provider-writer.js';
import type { CdlVariable } from './parse/document.js';

/** What libnetcdf 4.9.0 aims for: in general, and for a variable whose one dimension is unlimited. */
const CHUNK_BYTES = 2 ** 24;
const SERIES_CHUNK_BYTES = 4096;
const POINTER_BYTES = 8;

/** A variable's storage, with the chunk shape that ncgen gives it where the text gives none. */
export function withNcgenChunks({ type, dimensions, storage }: CdlVariable): StorageOptions {
  const unlimited = dimensions.filter(({ isUnlimited }) => isUnlimited).length;
  const isChunked = storage.layout ? storage.layout === 'chunked' : unlimited > 0 || filtersOf(storage).length > 0;
  if (!isChunked || storage.chunks || dimensions.length === 0) return storage;
  const size = type === 'string' ? POINTER_BYTES : datatypeOf(type).size;
  if (unlimited === dimensions.length) {
    const values = (unlimited === 1 ? SERIES_CHUNK_BYTES : CHUNK_BYTES) / size;
    return { ...storage, chunks: dimensions.map(() => Math.max(1, Math.floor(values ** (1 / unlimited)))) };
  }
  const maxShape = dimensions.map(({ isUnlimited, length }) => (isUnlimited ? Infinity : length));
  const chunks = defaultChunks(maxShape, size, CHUNK_BYTES);
  return { ...storage, chunks: chunks.map((length, dim) => (dimensions[dim].isUnlimited ? 1 : length)) };
}
