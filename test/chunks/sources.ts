import { writeFileSync } from 'node:fs';
import { ChunkedStore, ChunkWriter, WriteBuffer } from '../../lib/chunks/index.js';
import { FileSource } from '../../lib/io/local/file-source.js';
import { MemorySource } from '../../lib/io/memory-source.js';
import { scratchPath } from '../support/scratch.js';
import { fileOf } from './naive.js';

/** A source that can only be awaited, and that records what is fetched. */
function remoteSource(bytes) {
  const fetched = [];
  return {
    location: 'remote',
    size: bytes.length,
    isRemote: true,
    fetched,
    whenLoaded: async (parse) => parse(),
    async fetch(ranges) {
      fetched.push(ranges.reduce((sum, range) => sum + range.length, 0));
      return ranges.map(({ position, length }) => bytes.slice(position, position + length));
    },
    close() {},
  };
}

function fileSource(bytes) {
  const path = scratchPath();
  writeFileSync(path, bytes);
  return FileSource.openSync(path);
}

const SOURCES = { file: fileSource, memory: (bytes) => new MemorySource('memory', bytes), remote: remoteSource };

export const SOURCE_KINDS = Object.keys(SOURCES);

/** A store over raw chunks, with its source and a way to close both. */
export function openChunks(description, chunks, kind = 'memory') {
  const { bytes, index } = fileOf(chunks);
  const source = SOURCES[kind](bytes);
  const store = new ChunkedStore(source, { ...description, index });
  const close = () => {
    store.release();
    source.close();
  };
  return { store, source, bytes, close };
}

/** A writer whose sink is a map. */
export function openWriter(description, buffer = new WriteBuffer()) {
  const chunks = new Map();
  const batches = [];
  const sink = {
    put(batch) {
      batches.push(batch.length);
      for (const chunk of batch) chunks.set(chunk.coordinates.join(), { ...chunk, bytes: chunk.bytes.slice() });
    },
    get: (coordinates) => chunks.get(coordinates.join()),
  };
  return { writer: new ChunkWriter({ ...description, sink }, buffer), buffer, sink, chunks, batches };
}
