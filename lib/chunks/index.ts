export { getChunkCacheSize, setChunkCacheSize } from './chunk-cache.js';
export { ChunkWriter } from './chunk-writer.js';
export type {
  ChunkedArray,
  ChunkFormat,
  ChunkIndex,
  ChunkPlaces,
  ChunkSink,
  RawChunk,
  WritableChunkedArray,
} from './chunked-array.js';
export { ChunkedStore } from './chunked-store.js';
export { type ChunkedStoreOptions, chunkedStore } from './provider-store.js';
export type { ChunkReference, LocateChunks } from './references.js';
export { WriteBuffer } from './write-buffer.js';
