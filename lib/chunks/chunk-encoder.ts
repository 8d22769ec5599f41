import type { ChunkJob, NativeChunkFormat, NativePieces } from '../addon.js';
import { coordinatesAt, JobStep, newPlaces } from './chunk-job.js';
import type { ChunkSink, RawChunk } from './chunked-array.js';
import { allocateBytes } from './spare-buffers.js';
import type { JobWork } from './work-queue.js';

/** Chunks of one array, on their way to its sink. */
export interface EncodeBatch {
  readonly format: NativeChunkFormat;
  readonly sink: ChunkSink;
  readonly coordinates: Float64Array;
  /** A chunk with a piece and a buffer is only written to. One that has just either is encoded and stored. */
  readonly buffers: readonly (Uint8Array | undefined)[];
  readonly pieces?: NativePieces;
}

/** More than a chunk can grow to: no codec adds over 1% and 600 bytes. */
function encodedBound({ chunkSize, filters }: NativeChunkFormat): number {
  return filters.reduce((size) => size + Math.ceil(size / 64) + 640, chunkSize);
}

/** Encodes batches of chunks in parallel, into memory that it reuses, and hands them to their sinks. */
export class ChunkEncoder {
  private output: Uint8Array = new Uint8Array(0);

  *encode(batches: readonly EncodeBatch[]): JobWork {
    const sizes = batches.map(({ format, buffers, pieces }) => {
      const count = pieces ? buffers.filter((buffer) => !buffer).length : buffers.length;
      return count * encodedBound(format);
    });
    const size = sizes.reduce((a, b) => a + b, 0);
    if (this.output.length < size) this.output = allocateBytes(size);

    let end = 0;
    const jobs = batches.map(({ format, coordinates, buffers, pieces }, i) => {
      end += sizes[i];
      const stored = this.output.subarray(end - sizes[i], end);
      const places = newPlaces(buffers.length);
      return { mode: 'encode', format, coordinates, buffers, pieces, stored, ...places } satisfies ChunkJob;
    });
    yield new JobStep(jobs);

    jobs.forEach(({ format, coordinates, stored, positions, lengths, skipped }, i) => {
      const chunks: RawChunk[] = [];
      lengths.forEach((length, chunk) => {
        if (length === 0) return;
        const bytes = stored.subarray(positions[chunk], positions[chunk] + length);
        chunks.push({ coordinates: coordinatesAt(coordinates, format.rank, chunk), bytes, skipped: skipped[chunk] });
      });
      if (chunks.length > 0) batches[i].sink.put(chunks);
    });
  }

  /** Lets the memory go. */
  release(): void {
    this.output = new Uint8Array(0);
  }
}
