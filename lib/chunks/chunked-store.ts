import type { Value } from '../array/dtype.js';
import type { ReadRequest } from '../array/transfer.js';
import { NetcdfError } from '../errors.js';
import type { StorageInfo, VariableStore } from '../model/store.js';
import type { ByteSource } from '../source/byte-source.js';
import type { ChunkedArray, RawChunk } from './chunked-array.js';

const unbuilt = () => new NetcdfError('UNSUPPORTED', 'this build cannot decode chunks');

/** Reads a chunked array. */
export class ChunkedStore implements VariableStore {
  constructor(
    readonly source: ByteSource,
    readonly array: ChunkedArray,
    readonly info?: StorageInfo,
  ) {}

  readSync(_request: ReadRequest): void {
    throw unbuilt();
  }

  async read(_request: ReadRequest, _signal?: AbortSignal): Promise<void> {
    throw unbuilt();
  }

  /** One value; for raw elements, a copy of its bytes. */
  get(_index: readonly number[]): Value {
    throw unbuilt();
  }

  /** Drops the cached chunks. */
  release(): void {}

  /** Every written chunk, undecoded, in row-major order and in batches of bounded size. */
  rawChunksSync(): Iterable<RawChunk[]> {
    throw unbuilt();
  }

  /** The same without blocking. */
  rawChunks(_signal?: AbortSignal): AsyncIterable<RawChunk[]> {
    throw unbuilt();
  }
}
