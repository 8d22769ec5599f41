import type { Steps } from '../steps.js';
import type { ChunkSink, RawChunk, WritableChunkedArray } from './chunked-array.js';

/** A chunk on its way to a sink. */
export interface EncodedChunk extends RawChunk {
  /**
   * For a shared sink, if only a part of the chunk was written: the bytes that it had in the sink before, or `null` if
   * it had none. They tell this writer's changes from those of others.
   */
  readonly base?: Uint8Array | null;
}

/** A file under a folder for each of some chunks. */
export interface ChunkFiles {
  readonly folder: string;
  readonly names: readonly string[];
  /** Is called once they have all been written. */
  noteWritten(): void;
}

/** A sink that may have to wait for its storage. */
export interface WaitingSink {
  /** Whether other writers may be changing its chunks too. */
  readonly isShared: boolean;
  /** As `ChunkSink.put`. */
  putting(chunks: readonly EncodedChunk[]): Steps;
  /** The files to which the encoding threads may write some chunks themselves, in place of `putting`. */
  filesFor?(places: readonly (readonly number[] | undefined)[]): ChunkFiles | undefined;
  /** As `ChunkSink.get`, for each of some coordinates. */
  getting(places: readonly (readonly number[] | undefined)[]): Steps<(RawChunk | undefined)[]>;
}

/** Either kind of sink. */
export type AnySink = ChunkSink | WaitingSink;

/** A chunked array that is being written to either kind. */
export type ArrayWithSink<Sink extends AnySink> = Omit<WritableChunkedArray, 'sink'> & { readonly sink: Sink };

/** The chunks that a sink has at some coordinates. */
export function* chunksAt(
  sink: AnySink,
  places: readonly (readonly number[] | undefined)[],
  allocate?: (length: number) => Uint8Array,
): Steps<(RawChunk | undefined)[]> {
  return 'getting' in sink ? yield* sink.getting(places) : places.map((place) => place && sink.get(place, allocate));
}
