import type { ReadRequest, WriteRequest } from '../array/transfer.js';
import { NetcdfError } from '../errors.js';
import type { StorageInfo, VariableStore } from '../model/store.js';
import type { RawChunk, WritableChunkedArray } from './chunked-array.js';
import type { WriteBuffer } from './write-buffer.js';

const unbuilt = () => new NetcdfError('UNSUPPORTED', 'this build cannot encode chunks');

/** Writes a chunked array, and reads back what was written. */
export class ChunkWriter implements VariableStore {
  constructor(
    readonly array: WritableChunkedArray,
    readonly buffer: WriteBuffer,
    readonly info?: StorageInfo,
  ) {}

  readSync(_request: ReadRequest): void {
    throw unbuilt();
  }

  async read(_request: ReadRequest, _signal?: AbortSignal): Promise<void> {
    throw unbuilt();
  }

  writeSync(_request: WriteRequest): void {
    throw unbuilt();
  }

  async write(_request: WriteRequest, _signal?: AbortSignal): Promise<void> {
    throw unbuilt();
  }

  /** Stores chunks that are already encoded in this array's format. */
  putRaw(chunks: readonly RawChunk[]): void {
    this.array.sink.put(chunks);
  }
}
