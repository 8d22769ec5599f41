import { splitSelection } from '../../../array/indexing/boxes.js';
import { forEachIndex, type Selection, selectionSize } from '../../../array/indexing/selection.js';
import { sizeOf } from '../../../array/indexing/shape.js';
import type { ReadRequest, WriteRequest } from '../../../array/transfer.js';
import type { EncodedChunk } from '../../../chunks/chunk-sink.js';
import { decodeBytes, encodeBytes } from '../../../chunks/decode-bytes.js';
import { NetcdfError } from '../../../errors.js';
import { pause, type Steps } from '../../../steps.js';
import type { ArrayFormat } from '../array-format.js';
import { itemsOf } from '../variable-length.js';
import type { ArraySink } from './object-sink.js';

/** So many strings are handled between two pauses. */
const STRINGS_AT_ONCE = 2 ** 13;
const LENGTH_BYTES = 4;
const MAX_CHUNK_BYTES = 2 ** 30;
/** About what a place in a list and an empty string take. */
const BYTES_PER_STRING = 32;

/** Turns the strings of a chunk into its stored bytes, and back. */
export class StringCodec {
  readonly #format: ArrayFormat;
  readonly #fill: string;

  constructor(format: ArrayFormat, fill: string) {
    this.#format = format;
    this.#fill = fill;
  }

  *decoding(stored: Uint8Array | undefined): Steps<string[]> {
    const { chunkShape, filters } = this.#format;
    const values = new Array<string>(sizeOf(chunkShape)).fill(this.#fill);
    if (!stored) return values;
    const items = yield* itemsOf({ kind: 'string' }, (yield* decodeBytes(filters, [stored]))[0], values.length);
    for (let place = 0; place < values.length; place++) {
      values[place] = items.at(place) as string;
      if (place % STRINGS_AT_ONCE === 0) yield* pause();
    }
    return values;
  }

  *encoding(chunks: readonly (readonly string[])[]): Steps<Uint8Array[]> {
    const plain: Uint8Array[] = [];
    for (const values of chunks) plain.push(yield* serialised(values));
    return yield* encodeBytes(this.#format.filters, plain);
  }

  /** See `Merge`. */
  *merging(base: Uint8Array | undefined, ours: Uint8Array, theirs: Uint8Array | undefined): Steps<Uint8Array> {
    const [old, own, other] = [yield* this.decoding(base), yield* this.decoding(ours), yield* this.decoding(theirs)];
    return (yield* this.encoding([own.map((value, place) => (value === old[place] ? other[place] : value))]))[0];
  }
}

/** The number of strings, and then each with its length before it. */
function* serialised(values: readonly string[]): Steps<Uint8Array> {
  let length = LENGTH_BYTES * (values.length + 1);
  for (let place = 0; place < values.length; place++) {
    length += Buffer.byteLength(values[place]);
    if (place % STRINGS_AT_ONCE === 0) yield* pause();
  }
  if (length > MAX_CHUNK_BYTES)
    throw new NetcdfError('TOO_LARGE', 'a chunk of strings can have 1 GiB; make the chunks smaller');
  const bytes = Buffer.allocUnsafeSlow(length);
  let at = bytes.writeUInt32LE(values.length);
  for (let place = 0; place < values.length; place++) {
    const written = bytes.write(values[place], at + LENGTH_BYTES);
    at = bytes.writeUInt32LE(written, at) + written;
    if (place % STRINGS_AT_ONCE === 0) yield* pause();
  }
  return bytes;
}

interface StringChunk {
  readonly coordinates: readonly number[];
  readonly values: string[];
  readonly base: EncodedChunk['base'];
  isDirty: boolean;
}

/** The values of an array of strings. Its chunks wait decoded, until they take more than a budget. */
export class StringChunks {
  readonly #chunkShape: readonly number[];
  readonly #codec: StringCodec;
  readonly #sink: ArraySink;
  readonly #maxBytes: number;
  readonly #chunks = new Map<string, StringChunk>();
  #bytes = 0;

  constructor(chunkShape: readonly number[], codec: StringCodec, sink: ArraySink, maxBytes: number) {
    this.#chunkShape = chunkShape;
    this.#codec = codec;
    this.#sink = sink;
    this.#maxBytes = maxBytes;
  }

  reading({ selection, into }: ReadRequest): Steps {
    return this.#visiting(selection, ({ values }, offset, place) => {
      (into as string[])[place] = values[offset];
    });
  }

  writing({ selection, from }: WriteRequest): Steps {
    return this.#visiting(selection, (chunk, offset, place) => {
      // Zarr has no null string.
      chunk.values[offset] = (from[place] as string | null) ?? '';
      chunk.isDirty = true;
      this.#bytes += chunk.values[offset].length;
    });
  }

  /** Stores and drops the chunks, but for some that are in use. */
  *flushing(kept?: ReadonlySet<StringChunk>): Steps {
    const idle = [...this.#chunks].filter(([, chunk]) => !kept?.has(chunk));
    const dirty = idle.flatMap(([, chunk]) => (chunk.isDirty ? chunk : []));
    if (dirty.length > 0) {
      const encoded = yield* this.#codec.encoding(dirty.map(({ values }) => values));
      yield* this.#sink.putting(
        dirty.map(({ coordinates, base }, n) => ({ coordinates, base, bytes: encoded[n], skipped: 0 })),
      );
    }
    for (const [key] of idle) this.#chunks.delete(key);
    this.#bytes = 0;
  }

  *#visiting(selection: Selection, visit: (chunk: StringChunk, offset: number, place: number) => void): Steps {
    const lengths = this.#chunkShape;
    let first = 0;
    for (const part of splitSelection(selection, STRINGS_AT_ONCE)) {
      const runs = new Map<string, { coordinates: number[]; moves: number[] }>();
      forEachIndex(part, (index, place) => {
        const coordinates = index.map((at, dim) => Math.floor(at / lengths[dim]));
        const run = runs.get(`${coordinates}`) ?? { coordinates, moves: [] };
        if (run.moves.length === 0) runs.set(`${coordinates}`, run);
        run.moves.push(
          index.reduce((offset, at, dim) => offset * lengths[dim] + (at % lengths[dim]), 0),
          first + place,
        );
      });
      for (const [key, { coordinates, moves }] of runs) {
        const chunk = this.#chunks.get(key) ?? (yield* this.#loading(key, coordinates));
        for (let n = 0; n < moves.length; n += 2) visit(chunk, moves[n], moves[n + 1]);
        if (this.#bytes > this.#maxBytes) yield* this.flushing(new Set([chunk]));
      }
      first += selectionSize(part);
      yield* pause();
    }
  }

  *#loading(key: string, coordinates: readonly number[]): Steps<StringChunk> {
    const [stored] = yield* this.#sink.getting([coordinates]);
    const base = this.#sink.isShared ? (stored?.bytes ?? null) : undefined;
    const chunk = { coordinates, values: yield* this.#codec.decoding(stored?.bytes), base, isDirty: false };
    this.#chunks.set(key, chunk);
    this.#bytes += BYTES_PER_STRING * chunk.values.length;
    return chunk;
  }
}
