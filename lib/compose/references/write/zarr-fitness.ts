import { sizeOf } from '../../../array/indexing/shape.js';
import type { Variable } from '../../../model/variable.js';
import type { Steps } from '../../../steps.js';
import type { ChunkLayout } from '../contents.js';
import { encodeChunk, type FileChunks } from './file-chunks.js';
import { decodingOf, numcodecsOf, numpyTypeOf } from './numcodecs.js';
import { type FillValue, fillForAbsent, isZarrPath, numericFill, type ZarrArray } from './zarr-documents.js';

/** How many bytes of chunks that hold only fill values are inlined for one variable. */
const MAX_FILLED_BYTES = 2 ** 26;

/** Decides whether one array of Zarr gives a variable's values in all the files. Where none does, none is written. */
export class ZarrFitness {
  /** Why no array does. */
  problem: string | undefined;
  readonly #stated: FillValue;
  #array: Omit<ZarrArray, 'fill'> | undefined;
  #decoding: string | undefined;
  /** Set by the first absent chunk that is left to Zarr. */
  #absent: { readonly fill: FillValue } | undefined;
  #endsInsideChunk = false;
  #filledBytes = 0;

  constructor(variable: Variable, path: string) {
    this.#stated = numericFill(variable);
    if (!isZarrPath(path) || variable.name.includes('/')) this.refuse('its name is none that Zarr allows');
  }

  /** The array, unless there is a problem. */
  get array(): ZarrArray | undefined {
    return this.problem || !this.#array ? undefined : { ...this.#array, fill: this.#absent?.fill ?? this.#stated };
  }

  /** The first reason counts. */
  refuse(reason: string): void {
    this.problem ??= reason;
  }

  /** For a variable whose chunks the index makes itself. */
  set(array: Omit<ZarrArray, 'fill'>): void {
    this.#array = array;
  }

  /** Takes the next file into account. Gives the bytes that must stand for its absent chunks, if Zarr would misread them. */
  *add({ layout, lengths }: FileChunks, endsWithChunk: boolean): Steps<Uint8Array | undefined> {
    if (this.problem) return undefined;
    this.#compare(layout);
    if (this.#endsInsideChunk) this.refuse('a file ends in the middle of a chunk');
    this.#endsInsideChunk = !endsWithChunk;
    const absent = lengths.reduce((count, length) => (length === 0 ? count + 1 : count), 0);
    if (this.problem || absent === 0) return undefined;
    const fill = fillForAbsent(layout, this.#stated);
    if (fill !== null) this.#absent ??= { fill };
    return fill !== null && Object.is(fill, this.#absent?.fill) ? undefined : yield* this.#filled(layout, absent);
  }

  #compare(layout: ChunkLayout): void {
    const codecs = numcodecsOf(layout);
    if (typeof codecs === 'string') {
      this.refuse(codecs);
      return;
    }
    this.#array ??= { dtype: numpyTypeOf(layout.dtype, layout.bigEndian), chunkShape: layout.chunkShape, codecs };
    const decoding = decodingOf(layout, codecs);
    this.#decoding ??= decoding;
    if (decoding !== this.#decoding) this.refuse('the files differ in their chunks, filters or byte order');
  }

  *#filled(layout: ChunkLayout, count: number): Steps<Uint8Array | undefined> {
    const length = sizeOf(layout.chunkShape) * layout.fill.length;
    const bytes =
      length <= MAX_FILLED_BYTES ? yield* encodeChunk(layout, Buffer.alloc(length, layout.fill)) : undefined;
    this.#filledBytes += count * (bytes?.length ?? Number.POSITIVE_INFINITY);
    if (this.#filledBytes <= MAX_FILLED_BYTES) return bytes;
    this.refuse('its unwritten chunks hold another value than its _FillValue');
    return undefined;
  }
}
