import type { ChunkJob, NativeChunkFormat, NativeOverlaps } from '../addon.js';
import { allocateBytes } from '../array/spare-buffers.js';
import { maxEncodedLength } from '../codecs/chain.js';
import { pause, type Steps } from '../steps.js';
import { coordinatesAt, JobStep, newPlaces } from './chunk-job.js';
import type { AnySink, ChunkFiles, EncodedChunk } from './chunk-sink.js';
import { groupEnd } from './fetch-chunks.js';

const STORED_AT_ONCE_BYTES = 4 * 2 ** 20;

/** Chunks of one array, on their way to its sink. */
export interface EncodeBatch {
  readonly format: NativeChunkFormat;
  readonly sink: AnySink;
  readonly coordinates: Float64Array;
  /** A chunk with an overlap and a buffer is only written to. One that has just either is encoded and stored. */
  readonly buffers: readonly (Uint8Array | undefined)[];
  readonly overlaps?: NativeOverlaps;
  readonly bases?: readonly EncodedChunk['base'][];
}

/** These codecs may store elements in a wider type. */
const CONVERTING = ['delta', 'astype', 'fixedscaleoffset', 'quantize', 'cast_value'];

/** More than a chunk can grow to: no other codec adds over 1% and 600 bytes. */
function encodedBound({ chunkSize, filters }: NativeChunkFormat): number {
  if (filters.some(({ name }) => CONVERTING.includes(name))) return maxEncodedLength(filters, chunkSize);
  return filters.reduce((size) => size + Math.ceil(size / 64) + 640, chunkSize);
}

/** Encodes batches of chunks in parallel, into memory that it reuses, and hands them to their sinks. */
export class ChunkEncoder {
  private output: Uint8Array = new Uint8Array(0);

  *encode(batches: readonly EncodeBatch[]): Steps {
    const allFiles = batches.map(filesOf);
    const sizes = batches.map(({ format, buffers, overlaps }, i) => {
      if (allFiles[i]) return 0;
      const count = overlaps ? buffers.filter((buffer) => !buffer).length : buffers.length;
      return count * encodedBound(format);
    });
    const size = sizes.reduce((a, b) => a + b, 0);
    if (this.output.length < size) this.output = allocateBytes(size);

    let end = 0;
    const jobs = batches.map(({ format, coordinates, buffers, overlaps }, i) => {
      const files = allFiles[i];
      end += sizes[i];
      const stored = this.output.subarray(end - sizes[i], end);
      const places = newPlaces(buffers.length);
      return { mode: 'encode', format, coordinates, buffers, overlaps, stored, files, ...places } satisfies ChunkJob;
    });
    yield new JobStep(jobs);

    for (const [n, job] of jobs.entries()) {
      job.files?.noteWritten();
      yield* handOver(job, batches[n]);
    }
  }

  /** Lets the memory go. */
  release(): void {
    this.output = new Uint8Array(0);
  }
}

function filesOf({ format, sink, coordinates, buffers, overlaps }: EncodeBatch): ChunkFiles | undefined {
  if (!('filesFor' in sink)) return undefined;
  const placeOf = (chunk: number) => coordinatesAt(coordinates, format.rank, chunk);
  return sink.filesFor?.(buffers.map((buffer, chunk) => (overlaps && buffer ? undefined : placeOf(chunk))));
}

/** Gives a job's encoded chunks to a sink. One that writes them on this thread gets a few at a time. */
function* handOver(
  { format, coordinates, stored, positions, lengths, skipped }: ChunkJob & { stored: Uint8Array },
  { sink, bases }: EncodeBatch,
): Steps {
  for (let start = 0, end = 0; start < lengths.length; start = end) {
    end = 'putting' in sink ? lengths.length : groupEnd(lengths, start, STORED_AT_ONCE_BYTES);
    const chunks: EncodedChunk[] = [];
    for (let chunk = start; chunk < end; chunk++) {
      if (lengths[chunk] === 0) continue;
      const bytes = stored.subarray(positions[chunk], positions[chunk] + lengths[chunk]);
      const place = coordinatesAt(coordinates, format.rank, chunk);
      chunks.push({ coordinates: place, bytes, skipped: skipped[chunk], base: bases?.[chunk] });
    }
    if (chunks.length === 0) continue;
    if ('putting' in sink) yield* sink.putting(chunks);
    else sink.put(chunks);
    yield* pause();
  }
}
