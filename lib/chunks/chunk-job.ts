import { setImmediate as nextTurn } from 'node:timers/promises';
import { addon, awaitTask, type ChunkJob, type NativeChunkFormat, type UnawaitedTask } from '../addon.js';
import { nativeFilterOf } from '../codecs/chain.js';
import { NetcdfError, throwIfAborted } from '../errors.js';
import type { Step } from '../steps.js';
import { type ChunkFormat, type ChunkPlaces, chunkBytes, elementBytes, type RawChunk } from './chunked-array.js';
import { newTable } from './tables.js';

/** HDF5's own limit. */
const MAX_CHUNK_BYTES = 2 ** 32 - 1;

/** Stored chunks, as the addon takes them. */
export type StoredChunks = Pick<ChunkJob, 'stored' | 'ownBytes' | 'positions' | 'lengths' | 'skipped'>;

/** Describes a format to the addon, having checked that its chunks can be handled. */
export function nativeFormat(format: ChunkFormat): NativeChunkFormat {
  const { chunkShape, filters } = format;
  const size = chunkBytes(format);
  const elementSize = elementBytes(format);
  if (!(size > 0)) throw new NetcdfError('CORRUPT', `chunks of shape [${chunkShape.join(', ')}] hold nothing`);
  if (size > MAX_CHUNK_BYTES) {
    throw new NetcdfError('TOO_LARGE', `a chunk must be smaller than 4 GiB, but these have ${size} bytes`);
  }
  const fill = format.fill ?? new Uint8Array(elementSize);
  if (fill.length !== elementSize) {
    throw new NetcdfError('CORRUPT', `the fill value has ${fill.length} bytes, but an element has ${elementSize}`);
  }
  return { rank: chunkShape.length, chunkSize: size, fill, filters: filters.map(nativeFilterOf) };
}

/** Places for chunks, all unwritten so far. */
export function newPlaces(count: number): ChunkPlaces {
  return {
    positions: newTable(Float64Array, count),
    lengths: newTable(Float64Array, count),
    skipped: newTable(Uint32Array, count),
  };
}

/** A run of places, not copied. */
export function placesBetween(
  { positions, lengths, skipped, references }: ChunkPlaces,
  start: number,
  end: number,
): ChunkPlaces {
  return {
    positions: positions.subarray(start, end),
    lengths: lengths.subarray(start, end),
    skipped: skipped.subarray(start, end),
    references: references?.slice(start, end),
  };
}

/** Chunks that are in memory, as a job takes them. An absent one counts as unwritten. */
export function chunksInMemory(chunks: readonly (RawChunk | undefined)[]): StoredChunks {
  const places = newPlaces(chunks.length);
  chunks.forEach((chunk, i) => {
    places.lengths[i] = chunk?.bytes.length ?? 0;
    places.skipped[i] = chunk?.skipped ?? 0;
  });
  return { stored: new Uint8Array(0), ownBytes: chunks.map((chunk) => chunk?.bytes), ...places };
}

/** The coordinates of one chunk of a flat list. */
export function coordinatesAt(coordinates: Float64Array, rank: number, chunk: number): number[] {
  const one: number[] = [];
  for (let dim = 0; dim < rank; dim++) one.push(coordinates[chunk * rank + dim]);
  return one;
}

/** One chunk of a flat list, as messages name it. */
export function chunkName(coordinates: Float64Array, rank: number, chunk: number): string {
  return `chunk [${coordinatesAt(coordinates, rank, chunk).join(', ')}]`;
}

/** An error that says which chunk it is about. */
export function inChunk(error: unknown, name: string): unknown {
  if (!(error instanceof NetcdfError) || error.code === 'ABORTED') return error;
  return new NetcdfError(error.code, `${name}: ${error.reason}`, { cause: error.cause });
}

/** The step that runs jobs in the addon, all their chunks side by side. */
export class JobStep implements Step<void> {
  readonly #jobs: readonly ChunkJob[];
  #task: UnawaitedTask | undefined;

  constructor(jobs: readonly ChunkJob[]) {
    this.#jobs = jobs;
  }

  /** Starts the jobs for a caller that will come back with `runSync`. */
  start(): void {
    this.#task = addon().chunksUnawaited(this.#jobs);
  }

  /** Makes jobs that have been started end soon, and fail. */
  abort(): void {
    this.#task?.abort();
  }

  /** Runs the jobs; or, if `start` or `run` has started them, blocks until they end. */
  runSync(): void {
    if (this.#task) this.#task.wait();
    else addon().chunksSync(this.#jobs);
  }

  run(signal: AbortSignal | undefined): Promise<void> {
    const task = addon().chunks(this.#jobs);
    this.#task = task;
    return awaitTask(task, signal);
  }
}

/** A job too short to be worth handing to the pool. Awaited, it still lets the event loop turn. */
export class BriefJobStep extends JobStep {
  override async run(signal: AbortSignal | undefined): Promise<void> {
    await nextTurn();
    throwIfAborted(signal);
    this.runSync();
  }
}
