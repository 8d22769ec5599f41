import { filtersOf } from '../codecs/chain.js';
import type { CodecSpec } from '../codecs/codec.js';
import { invalidArgument, NetcdfError } from '../errors.js';
import { pause, type Steps } from '../steps.js';
import { chunkName, coordinatesAt, inChunk } from './chunk-job.js';
import { type ChunkFormat, type ChunkPlaces, chunkBytes, elementBytes, type WaitingIndex } from './chunked-array.js';

/**
 * Where one chunk is stored: in a range of the file, in an object or a range of it, or in `bytes`.
 * Give `position` and `length` together, or neither.
 */
export interface ChunkReference {
  /** The object of the input's storage. Without it, and without `bytes`, the chunk lies in the file itself. */
  readonly key?: string;
  /** Where the chunk starts in the file or the object. */
  readonly position?: number;
  /** How many bytes it has there. */
  readonly length?: number;
  /** The stored chunk itself. */
  readonly bytes?: Uint8Array;
  /** Makes an absent object a `NOT_FOUND` error. By default its chunk reads as the fill value. */
  readonly required?: boolean;
  /** This chunk's codecs with their parameters, in place of the array's. */
  readonly codecs?: readonly CodecSpec[];
}

/** One entry for each chunk; `undefined` for a chunk that was never written. */
type References = readonly (ChunkReference | undefined)[];

/**
 * Says where chunks are stored. Each is given by its coordinates, which count chunks rather than elements.
 * To wait for other objects, such as an index, write it as a generator.
 */
export type LocateChunks = (chunks: number[][]) => References | Steps<References>;

const FIELDS = ['key', 'position', 'length', 'bytes', 'required', 'codecs'];

/** A user's function as an index. Every reference that it gives is checked. */
export class ReferenceIndex implements WaitingIndex {
  readonly #locate: LocateChunks;
  readonly #format: ChunkFormat;
  readonly #hasFile: boolean;

  constructor(locate: LocateChunks, format: ChunkFormat, hasFile: boolean) {
    this.#locate = locate;
    this.#format = format;
    this.#hasFile = hasFile;
  }

  locate(coordinates: Float64Array, places: ChunkPlaces): Steps {
    const rank = this.#format.chunkShape.length;
    const chunks = Array.from(places.lengths, (_, chunk) => coordinatesAt(coordinates, rank, chunk));
    return this.#take(this.#locate(chunks), coordinates, places);
  }

  *#take(answer: ReturnType<LocateChunks>, coordinates: Float64Array, places: ChunkPlaces): Steps {
    const references = isGenerator(answer) ? yield* answer : answer;
    const count = places.lengths.length;
    if (!Array.isArray(references) || references.length !== count) {
      if (references instanceof Promise) references.catch(() => {});
      throw invalidArgument('the result of locate', `a list with an entry for each chunk (${count})`, references);
    }
    for (let chunk = 0; chunk < count; chunk++) {
      try {
        if (references[chunk] !== undefined) this.#place(references[chunk], places, chunk);
      } catch (error) {
        throw inChunk(error, chunkName(coordinates, this.#format.chunkShape.length, chunk));
      }
      if (chunk % 1024 === 1023) yield* pause();
    }
  }

  #place(reference: ChunkReference, places: ChunkPlaces, chunk: number): void {
    checkReference(reference, this.#hasFile);
    const { key, position, length, bytes, required, codecs } = reference;
    places.positions[chunk] = position ?? 0;
    places.lengths[chunk] = bytes?.length ?? length ?? chunkBytes(this.#format);
    if (places.lengths[chunk] === 0) throw new NetcdfError('CORRUPT', 'it is stored in no bytes');
    if (key === undefined && !bytes && codecs === undefined) return;
    const filters = codecs === undefined ? undefined : filtersOf(codecs, elementBytes(this.#format));
    places.references ??= [];
    // Other threads will read the bytes, and the user could transfer their buffer meanwhile.
    places.references[chunk] = {
      key,
      isWhole: length === undefined,
      required,
      bytes: bytes && new Uint8Array(bytes),
      filters,
    };
  }
}

function isGenerator(answer: ReturnType<LocateChunks>): answer is Steps<References> {
  return typeof (answer as Steps<References>)?.next === 'function' && Symbol.iterator in answer;
}

function checkReference(reference: ChunkReference, hasFile: boolean): void {
  if (typeof reference !== 'object' || reference === null) {
    throw invalidArgument('its reference', 'an object or undefined', reference);
  }
  for (const field in reference) {
    if (!FIELDS.includes(field))
      throw invalidArgument('a field of its reference', `one of ${FIELDS.join(', ')}`, field);
  }
  const { key, position, length, bytes } = reference;
  const hasRange = position !== undefined || length !== undefined;
  if (key !== undefined && typeof key !== 'string') throw invalidArgument('its key', 'a string', key);
  if (bytes !== undefined && !(bytes instanceof Uint8Array)) throw invalidArgument('its bytes', 'a Uint8Array', bytes);
  if (hasRange && !(isSize(position) && isSize(length) && isSize(position + length))) {
    throw invalidArgument('its position and length', 'whole numbers, 0 or more, and not bigints', [position, length]);
  }
  if (bytes ? key !== undefined || hasRange : key === undefined && !(hasRange && hasFile)) {
    const wanted = hasFile ? 'either bytes, or else a key, a range or both' : 'either bytes or a key, in a folder';
    throw new NetcdfError('INVALID_ARGUMENT', `its reference must have ${wanted}`);
  }
}

function isSize(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
