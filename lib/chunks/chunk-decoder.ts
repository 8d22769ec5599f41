import type { ChunkJob, NativeChunkFormat, NativeFile, NativeOverlaps } from '../addon.js';
import { type Chain, chainOf, isNative } from '../codecs/chain.js';
import { registeredCodecFor } from '../codecs/registry.js';
import { requireBlocking } from '../codecs/run-codec.js';
import { forEachConcurrently } from '../concurrency.js';
import { NetcdfError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { perform, run, type Step, type Steps } from '../steps.js';
import { BackgroundWork } from './background-work.js';
import { BriefJobStep, JobStep, nativeFormat, newPlaces, placesBetween } from './chunk-job.js';
import type { ChunkedArray, ChunkPlaces } from './chunked-array.js';
import { type ChunkPart, fetchChunks, groupEnd } from './fetch-chunks.js';
import { type ChunkGroup, fetchObjects } from './fetch-objects.js';
import { locate } from './locate.js';
import { undoJavaScriptCodecs } from './mixed-chains.js';

/** Copying this much out of the cache takes about as long as a trip through the pool and the event loop. */
const BRIEF_COPY_BYTES = 2 ** 20;
/** Chunks that pass through JavaScript go in groups, of which some are fetched while others are decoded. */
const GROUP_BYTES = 8 * 2 ** 20;
const GROUPS_AT_ONCE = 4;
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

/** Where the values of a list of chunks go. */
export interface Delivery {
  /** Whether the work is run synchronously. */
  readonly blocking: boolean;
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

  /** The step that delivers chunks which are all decoded. `sizes` counts the elements that are wanted of each. */
  copyStep(coordinates: Float64Array, buffers: ChunkList['buffers'], delivery: Delivery, sizes: Float64Array): JobStep {
    const { format } = this;
    // The source has nothing to give, but throws if the file has been closed.
    const stored = this.#inPlace(delivery) ?? NO_BYTES;
    const overlaps = delivery.overlaps(0, sizes.length);
    const isBrief = sizes.reduce((sum, size) => sum + size, 0) * format.fill.length <= BRIEF_COPY_BYTES;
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
    const weights = this.#heldBytes(places, chains, this.#inPlace(undefined) !== undefined);
    const groups: (() => Steps)[] = [];
    for (let next = 0; next < count; ) {
      const [start, end] = [next, groupEnd(weights, next, GROUP_BYTES)];
      groups.push(() => this.#decodeGroup(chunks, chains.slice(start, end), start, delivery));
      next = end;
    }
    yield* groups.length === 1 ? groups[0]() : perform(overlapping(groups));
  }

  /** A caller's buffer can be transferred at any time, so work that outlasts the call gets copies of its bytes. */
  #inPlace(delivery: Delivery | undefined): NativeFile | Uint8Array | undefined {
    const native = this.source?.native;
    return native instanceof Uint8Array && !delivery?.blocking ? undefined : native;
  }

  /** About how much memory each chunk takes on its way to the addon. */
  #heldBytes({ lengths, references }: ChunkPlaces, chains: readonly Chain[], isInPlace: boolean): Float64Array {
    return lengths.map((length, chunk) => {
      const reference = references?.[chunk];
      if (length === 0) return 0;
      const held = reference?.key === undefined ? length : length + OBJECT_BYTES;
      if (!isNative(chains[chunk])) return held + this.format.chunkSize;
      return isInPlace && reference?.key === undefined ? 0 : held;
    });
  }

  /** Fetches the chunks from `start` on, one for each of `chains`, and decodes them. */
  *#decodeGroup(list: ChunkList, chains: readonly Chain[], start: number, delivery: Delivery | undefined): Steps {
    const { array, format } = this;
    const end = start + chains.length;
    const places = placesBetween(list.places, start, end);
    const coordinates = list.coordinates.subarray(start * format.rank, end * format.rank);
    const buffers = list.buffers?.slice(start, end);
    const needsJavaScript = chains.some((chain, chunk) => places.lengths[chunk] > 0 && !isNative(chain));
    const partOf = (chunk: number) => (this.plainSource ? delivery?.partOf(start + chunk) : undefined);
    // Bytes that are a caller's own are always copied here, since a codec or a storage may run before the job ends.
    const stored = needsJavaScript ? undefined : this.#inPlace(undefined);
    const inSource = stored ? { stored } : yield* this.#fetchFromSource(places, partOf);
    const ownBytes = yield* this.#fetchFromStorage({ format, coordinates, places, chains }, buffers);
    const job = { mode: 'decode', format, coordinates, ...places, ...inSource, ownBytes, buffers } as const;
    const hasOwnChain = (chunk: number) => places.lengths[chunk] > 0 && places.references?.[chunk]?.filters;
    const ownFilters = places.references && chains.map((chain, chunk) => (hasOwnChain(chunk) ? chain : undefined));
    const rest = needsJavaScript ? yield* undoJavaScriptCodecs(array, job, chains) : { ownFilters };
    yield new JobStep([{ ...job, ...rest, overlaps: delivery?.overlaps(start, end) }]);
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

/** Has a few groups under way at a time. It ends only when no thread works on any of them. */
function overlapping(groups: readonly (() => Steps)[]): Step<void> {
  return {
    run: (signal) => forEachConcurrently(groups, GROUPS_AT_ONCE, (group) => run(group(), signal)),
    runSync() {
      const underWay: BackgroundWork[] = [];
      try {
        for (const group of groups) {
          if (underWay.length === GROUPS_AT_ONCE) underWay.shift()?.runSync();
          underWay.push(new BackgroundWork(group()).start());
        }
        while (underWay.length > 0) underWay.shift()?.runSync();
      } finally {
        for (const work of underWay) work.abandon();
      }
    },
  };
}
