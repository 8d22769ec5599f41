import type { Steps } from '../steps.js';

/** One step in the encoding of a chunk: the name of a codec, alone or with its parameters. */
export type CodecSpec = string | { readonly name: string; readonly parameters?: readonly number[] };

/** What a codec is told about the chunk that it decodes. */
export interface CodecContext {
  /** Those of this step of the chain. For an HDF5 filter, its client data. */
  readonly parameters: readonly number[];
  /** In a Zarr store, this codec's configuration as the metadata gives it. Other formats have none. */
  readonly configuration?: Readonly<Record<string, unknown>>;
  /** The shape of the decoded chunk. */
  readonly chunkShape: readonly number[];
  /** Bytes in one element of the decoded chunk. */
  readonly elementSize: number;
  /** The most bytes that the result may have. If this codec is the last to decode, it must have just that many. */
  readonly maxLength: number;
  /** Fires when an awaited read is given up. */
  readonly signal?: AbortSignal;
}

/**
 * A codec written in JavaScript, with `decodeSync`, `decode` or both. It may change the bytes that it is given. Its
 * result is copied at once, so it may reuse that memory for the next chunk.
 */
export interface Codec {
  /** The name by which a chain of codecs asks for it. */
  readonly name: string;
  /** The number of the HDF5 filter that it decodes, if it does. */
  readonly hdf5Filter?: number;
  /** Decodes one chunk. It also serves awaited reads, unless there is a `decode`. */
  decodeSync?(bytes: Uint8Array, context: CodecContext): ArrayBufferView;
  /** Decodes one chunk for an awaited read. Several calls may be under way at once. */
  decode?(bytes: Uint8Array, context: CodecContext): Promise<ArrayBufferView>;
  /** The most bytes that `length` bytes are encoded in. Only a codec that can add more than half needs it. */
  maxEncodedLength?(length: number, parameters: readonly number[]): number;
}

/** A `CodecSpec` in full, or an HDF5 filter, which is found by its `id` and has a name only for messages. */
export interface Filter {
  readonly id?: number;
  readonly name: string;
  readonly parameters: readonly number[];
  /** What a JavaScript codec that takes this filter is told besides. */
  readonly configuration?: CodecContext['configuration'];
  /** The format's own way to undo this filter, which no registered codec replaces. */
  readonly codec?: Codec;
  /** For a chunk whose own header says how it is encoded: reads that, and gives what takes this filter's place. */
  readonly resolve?: (bytes: Uint8Array) => EncodedChunk | Steps<EncodedChunk>;
}

/** Stored bytes, and the filters that they went through. */
export interface EncodedChunk {
  readonly bytes: Uint8Array;
  readonly filters: readonly Filter[];
}
