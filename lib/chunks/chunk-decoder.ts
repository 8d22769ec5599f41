import { addon, type ChunkJob, type NativeChunkFormat, type NativeFile, type NativeOverlaps } from '../addon.js';
import { type Chain, chainOf, isNative } from '../codecs/chain.js';
import { registeredCodecFor } from '../codecs/registry.js';
import { requireBlocking } from '../codecs/run-codec.js';
import { NetcdfError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { rangeOver } from '../io/ranges.js';
import type { Steps } from '../steps.js';
import { BriefJobStep, JobStep, nativeFormat, newPlaces, placesBetween } from './chunk-job.js';
import type { ChunkedArray, ChunkPlaces } from './chunked-array.js';
import { type ChunkPart, fetchChunks } from './fetch-chunks.js';
import { type ChunkGroup, fetchObjects, maxObjectBytes } from './fetch-objects.js';
import { inGroups } from './groups.js';
import { findLocalObjects, noteVersions } from './local-objects.js';
import { locate } from './locate.js';
import { undoJavaScriptCodecs } from './mixed-chains.js';

/** Copying this much out of the cache takes about as long as a trip through the pool and the event loop. */
const BRIEF_COPY_BYTES = 2 ** 20;
/** What a chunk in an object counts for beyond its length: a request, or the gap to the range before it. */
const OBJECT_BYTES = 2 ** 15;
const NO_BYTES = new Uint8Array(0);

/** Chunks to decode. One that has no length needs no decoding. */
export interface ChunkList {
  readonly coordinates: Float64Array;
  readonly places: ChunkPlaces;
  /** For each chunk that the cache has or will keep: its buffer there. */
  readonly buffers?: readonly (Uint8Array | undefined)[];
}

/** A run of a list's chunks, with all that a job needs to know of them. */
interface Group extends ChunkGroup, Pick<ChunkJob, 'buffers' | 'overlaps'> {
  partOf(chunk: number): ChunkPart | undefined;
}

let partCodecs: ReadonlySet<string> | undefined;

/** Where the values of a list of chunks go. */
export interface Delivery {
  /** Whether the work is run synchronously. */
  readonly blocking: boolean;
  /** How much is wanted of all the chunks together. */
  readonly bytes: number;
  /** What the addon moves from the chunks between two places in the list. */
  overlaps(start: number, end: number): NativeOverlaps;
  /** The bytes that are wanted of a chunk, unless all are. */
  partOf(chunk: number): ChunkPart | undefined;
}

/** Finds the chunks of one array, gets their bytes from wherever they lie, and decodes them. */
export class ChunkDecoder {
  readonly format: NativeChunkFormat;
  /** The source, if every chunk lies in it unencoded. Such chunks are read in place, which no cache can beat. */
  readonly plainSource: ByteSource | undefined;
  readonly isRemote: boolean;
  /** Whether `requireBlocking` has passed, so that `get` may take values from the cache without asking again. */
  canBlock = false;

  /** `source` is absent for an array that has a storage alone. */
  constructor(
    readonly source: ByteSource | undefined,
    readonly array: ChunkedArray,
  ) {
    this.format = nativeFormat(array);
    this.plainSource = array.filters.length === 0 && !array.storage ? source : undefined;
    this.isRemote = (source ?? array.storage)?.isRemote ?? false;
  }

  /** Throws if a blocking call cannot read the array, whatever the cache happens to hold. */
  requireBlocking(): void {
    const { source, array } = this;
    if (!source?.native && this.isRemote) {
      const reason = 'the values of a remote file cannot be read synchronously; use "await read()"';
      throw new NetcdfError('ASYNC_ONLY', reason, { location: source?.location });
    }
    for (const filter of array.filters) {
      const codec = registeredCodecFor(filter);
      if (codec) requireBlocking(codec);
    }
    this.canBlock = true;
  }

  /** Asks the index where chunks lie. One that is not `wanted` is left as unwritten. */
  locate(coordinates: Float64Array, count: number, wanted?: (chunk: number) => boolean): Steps<ChunkPlaces> {
    return locate(this.source, this.array, coordinates, count, wanted);
  }

  /** Whether a part of a stored chunk can be had for less than all of it. */
  canReadPart(places: ChunkPlaces, chunk: number): boolean {
    const reference = places.references?.[chunk];
    const filters = reference?.filters ?? this.array.filters;
    if (filters.length > 1 || reference?.bytes) return false;
    const isInObject = reference?.key !== undefined;
    const isLocal = isInObject
      ? !this.isRemote && this.array.storage?.localPath?.(reference.key) !== undefined
      : this.#inPlace(undefined) !== undefined;
    if (filters.length === 0) return isLocal || (isInObject && !reference.isWhole);
    partCodecs ??= new Set(addon().codecNames('decoding parts'));
    return isLocal && partCodecs.has(filters[0].name) && isNative(chainOf(filters));
  }

  /** The step that delivers chunks which are all decoded. `sizes` counts the elements that are wanted of each. */
  copyStep(coordinates: Float64Array, buffers: ChunkList['buffers'], delivery: Delivery, sizes: Float64Array): JobStep {
    const { format } = this;
    // The source has nothing to give, but throws if the file has been closed.
    const stored = this.#inPlace(delivery) ?? NO_BYTES;
    const overlaps = delivery.overlaps(0, sizes.length);
    const isBrief = delivery.bytes <= BRIEF_COPY_BYTES;
    const job: ChunkJob = {
      mode: 'decode',
      format,
      coordinates,
      stored,
      ...newPlaces(sizes.length),
      buffers,
      overlaps,
    };
    return new (isBrief ? BriefJobStep : JobStep)([job]);
  }

  /** Decodes chunks into their buffers, and delivers their values. */
  *decode(chunks: ChunkList, delivery?: Delivery): Steps {
    const { coordinates, places, buffers } = chunks;
    const count = places.lengths.length;
    const chain = chainOf(this.array.filters);
    const stored = this.#inPlace(delivery);
    if (stored && !places.references && isNative(chain)) {
      const overlaps = delivery?.overlaps(0, count);
      yield new JobStep([{ mode: 'decode', format: this.format, coordinates, stored, ...places, buffers, overlaps }]);
      return;
    }
    const chains = Array.from(places.lengths, (_, chunk) => {
      const filters = places.references?.[chunk]?.filters;
      return filters ? chainOf(filters) : chain;
    });
    const weights = this.#weightsOf(chunks, chains, delivery);
    const decodeGroup = (start: number, end: number) =>
      this.#decodeGroup({
        format: this.format,
        coordinates: coordinates.subarray(start * this.format.rank, end * this.format.rank),
        places: placesBetween(places, start, end),
        chains: chains.slice(start, end),
        buffers: buffers?.slice(start, end),
        overlaps: delivery?.overlaps(start, end),
        partOf: (chunk) => delivery?.partOf(start + chunk),
      });
    yield* inGroups(weights, decodeGroup, this.array.storage?.isRemote ? delivery?.bytes : 0);
  }

  /** A caller's buffer can be transferred at any time, so work that outlasts the call gets copies of its bytes. */
  #inPlace(delivery: Delivery | undefined): NativeFile | Uint8Array | undefined {
    const native = this.source?.native;
    return native instanceof Uint8Array && !delivery?.blocking ? undefined : native;
  }

  /** About how much memory each chunk may take on its way to the addon. */
  #weightsOf({ places, buffers }: ChunkList, chains: readonly Chain[], delivery: Delivery | undefined): Float64Array {
    const { positions, lengths, references } = places;
    const isInPlace = this.#inPlace(undefined) !== undefined;
    return lengths.map((length, chunk) => {
      if (length === 0) return 0;
      const key = references?.[chunk]?.key;
      const decoded = chains[chunk].some((link) => link.codec) ? this.format.chunkSize : 0;
      if (key === undefined) return isInPlace && isNative(chains[chunk]) ? 0 : length + decoded;
      const isAdjacent =
        references?.[chunk - 1]?.key === key && positions[chunk - 1] + lengths[chunk - 1] === positions[chunk];
      // The part of a short chunk is not worth working out.
      if (!isAdjacent && length <= OBJECT_BYTES) return length + decoded + OBJECT_BYTES;
      const part = this.#isPlainRange(places, chains, chunk) && !buffers?.[chunk] && delivery?.partOf(chunk);
      if (part) return rangeOver(part.layout, part.width).length + OBJECT_BYTES;
      return length + decoded + (isAdjacent ? 0 : OBJECT_BYTES);
    });
  }

  /** Whether a chunk is an unfiltered range of an object, and so a part of it is a shorter range. */
  #isPlainRange({ lengths, references }: ChunkPlaces, chains: readonly Chain[], chunk: number): boolean {
    const reference = references?.[chunk];
    const isRange = reference?.key !== undefined && !reference.isWhole;
    return isRange && chains[chunk].length === 0 && lengths[chunk] === this.format.chunkSize;
  }

  /** Gets the bytes of some chunks, and decodes them. */
  *#decodeGroup(group: Group): Steps {
    const { format, coordinates, places, chains, buffers, overlaps } = group;
    const pending = yield* this.#decodeLocalObjects(group);
    if (pending && !pending.includes(1)) return;
    const partOffsets = this.#narrowToParts(group);
    const needsJavaScript = chains.some((chain, chunk) => places.lengths[chunk] > 0 && !isNative(chain));
    const partOf = this.plainSource ? group.partOf : () => undefined;
    // Bytes that are a caller's own are always copied here, since a codec or a storage may run before the job ends.
    const stored = needsJavaScript ? undefined : this.#inPlace(undefined);
    const inSource = stored ? { stored } : yield* this.#fetchFromSource(places, partOf);
    const ownBytes = yield* this.#fetchFromStorage(group, buffers);
    const job = { mode: 'decode', format, coordinates, ...places, ...inSource, ownBytes, buffers } as const;
    const rest = needsJavaScript
      ? yield* undoJavaScriptCodecs(this.array, job, chains)
      : { ownFilters: ownFiltersOf(places, chains) };
    yield new JobStep([{ ...job, ...rest, pending, partOffsets, overlaps }]);
  }

  /**
   * Has the addon read the chunks that lie in local objects, if there are any, and tells which chunks are left. The
   * others no longer have a length.
   */
  *#decodeLocalObjects(group: Group): Steps<Uint8Array | undefined> {
    const { format, coordinates, places, chains, buffers, overlaps } = group;
    const { storage, filters } = this.array;
    if (!storage || storage.isRemote) return undefined;
    const objects = yield* findLocalObjects(storage, group, maxObjectBytes(chainOf(filters), format));
    if (!objects) return undefined;
    const pending = new Uint8Array(chains.length).fill(1);
    const where = { stored: NO_BYTES, ...places, objects, pending, ownFilters: ownFiltersOf(places, chains) };
    try {
      yield new JobStep([{ mode: 'decode', format, coordinates, ...where, buffers, overlaps }]);
    } finally {
      noteVersions(storage, objects);
    }
    for (let chunk = 0; chunk < pending.length; chunk++) if (!pending[chunk]) places.lengths[chunk] = 0;
    return pending;
  }

  /** Shortens the ranges of unfiltered chunks in objects to what is wanted of them, and tells where that starts. */
  #narrowToParts({ places, chains, buffers, partOf }: Group): Float64Array | undefined {
    let offsets: Float64Array | undefined;
    for (let chunk = 0; chunk < chains.length; chunk++) {
      const part = this.#isPlainRange(places, chains, chunk) && !buffers?.[chunk] && partOf(chunk);
      if (!part) continue;
      const { position, length } = rangeOver(part.layout, part.width);
      offsets ??= new Float64Array(chains.length).fill(-1);
      offsets[chunk] = position;
      places.positions[chunk] += position;
      places.lengths[chunk] = length;
    }
    return offsets;
  }

  /** Gets those of the chunks that are inline or in objects. The buffer of one that is absent takes the fill. */
  *#fetchFromStorage(group: ChunkGroup, buffers: ChunkList['buffers']): Steps<ChunkJob['ownBytes']> {
    const { storage } = this.array;
    const { lengths, references } = group.places;
    if (!storage || !references) return undefined;
    const wanted = lengths.slice();
    const found = yield* fetchObjects(storage, group);
    buffers?.forEach((buffer, chunk) => {
      if (buffer && wanted[chunk] > 0 && lengths[chunk] === 0)
        Buffer.from(buffer.buffer, buffer.byteOffset, buffer.length).fill(this.format.fill);
    });
    return found;
  }

  /** Copies those of the chunks that are ranges of the source into one buffer. */
  *#fetchFromSource(
    places: ChunkPlaces,
    partOf: (chunk: number) => ChunkPart | undefined,
  ): Steps<Pick<ChunkJob, 'stored' | 'positions'>> {
    const { source } = this;
    const { positions, references } = places;
    if (!source) return { stored: NO_BYTES, positions };
    const isApart = (chunk: number) => references?.[chunk]?.key !== undefined || references?.[chunk]?.bytes;
    const lengths = references ? places.lengths.map((length, chunk) => (isApart(chunk) ? 0 : length)) : places.lengths;
    return yield* fetchChunks(source, { positions, lengths }, partOf);
  }
}

/** The chain of each stored chunk that does not have the array's. */
function ownFiltersOf({ lengths, references }: ChunkPlaces, chains: readonly Chain[]): ChunkJob['ownFilters'] {
  if (!references?.some((reference) => reference?.filters)) return undefined;
  return chains.map((chain, chunk) => (lengths[chunk] > 0 && references[chunk]?.filters ? chain : undefined));
}
