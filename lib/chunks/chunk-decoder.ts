import { addon, type ChunkJob, type NativeChunkFormat, type NativeFile, type NativeOverlaps } from '../addon.js';
import { type Chain, chainOf, isNative } from '../codecs/chain.js';
import { registeredCodecFor } from '../codecs/registry.js';
import { requireBlocking } from '../codecs/run-codec.js';
import { forEachConcurrently } from '../concurrency.js';
import { NetcdfError } from '../errors.js';
import type { ByteSource } from '../io/byte-source.js';
import { rangeOver } from '../io/ranges.js';
import { perform, run, type Step, type Steps } from '../steps.js';
import { BackgroundWork } from './background-work.js';
import { BriefJobStep, JobStep, nativeFormat, newPlaces, placesBetween } from './chunk-job.js';
import type { ChunkedArray, ChunkPlaces } from './chunked-array.js';
import { type ChunkPart, fetchChunks, groupEnd } from './fetch-chunks.js';
import { type ChunkGroup, fetchObjects, maxObjectBytes } from './fetch-objects.js';
import { findLocalObjects, noteVersions } from './local-objects.js';
import { locate } from './locate.js';
import { undoJavaScriptCodecs } from './mixed-chains.js';

/** Copying this much out of the cache takes about as long as a trip through the pool and the event loop. */
const BRIEF_COPY_BYTES = 2 ** 20;
/** Chunks that pass through JavaScript go in groups, of which some are fetched while others are decoded. */
const GROUP_BYTES = 8 * 2 ** 20;
const GROUPS_AT_ONCE = 4;
/** An object store answers late, so much must be asked for at once, and what has come must not wait for the rest. */
const REMOTE_GROUP_BYTES = 2 * 2 ** 20;
const REMOTE_BYTES_AT_ONCE = 64 * 2 ** 20;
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

/** The chunks of a list that must pass through JavaScript. */
interface FetchList extends ChunkList, Pick<ChunkJob, 'pending' | 'partOffsets'> {
  readonly chains: readonly Chain[];
}

let partCodecs: ReadonlySet<string> | undefined;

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
  /** The jobs that are reading objects. Closing the file does not end them, as they open files of their own. */
  readonly #objectJobs = new Set<JobStep>();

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

  /** Ends the jobs that closing the source does not. */
  abort(): void {
    for (const job of this.#objectJobs) job.abort();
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
    const pending = yield* this.#decodeLocalObjects(chunks, chains, delivery);
    if (pending && !pending.includes(1)) return;
    pending?.forEach((isPending, chunk) => {
      if (!isPending) places.lengths[chunk] = 0;
    });
    const partOffsets = delivery && this.#narrowToParts(chunks, chains, delivery);
    yield* this.#decodeInGroups({ ...chunks, chains, pending, partOffsets }, delivery);
  }

  /** Has the addon read the chunks that lie in local objects, if there are any, and tells which chunks are left. */
  *#decodeLocalObjects(list: ChunkList, chains: readonly Chain[], delivery?: Delivery): Steps<Uint8Array | undefined> {
    const { format } = this;
    const { storage } = this.array;
    const { coordinates, places, buffers } = list;
    if (!storage || storage.isRemote) return undefined;
    const maxLength = maxObjectBytes(chainOf(this.array.filters), format);
    const objects = yield* findLocalObjects(storage, places, (chunk) => isNative(chains[chunk]), maxLength);
    if (!objects) return undefined;
    const pending = new Uint8Array(chains.length).fill(1);
    const ownFilters = ownFiltersOf(places, chains);
    const overlaps = delivery?.overlaps(0, chains.length);
    const where = { stored: NO_BYTES, ...places, objects, pending, ownFilters };
    const job = new JobStep([{ mode: 'decode', format, coordinates, ...where, buffers, overlaps }]);
    this.#objectJobs.add(job);
    try {
      yield job;
    } finally {
      this.#objectJobs.delete(job);
      noteVersions(storage, objects);
    }
    return pending;
  }

  /** Shortens the ranges of unfiltered chunks in objects to what is wanted of them, and tells where that starts. */
  #narrowToParts(
    { places, buffers }: ChunkList,
    chains: readonly Chain[],
    delivery: Delivery,
  ): Float64Array | undefined {
    const { positions, lengths, references } = places;
    let offsets: Float64Array | undefined;
    references?.forEach((reference, chunk) => {
      const isPlainRange = reference?.key !== undefined && !reference.isWhole && chains[chunk].length === 0;
      const part =
        isPlainRange && lengths[chunk] === this.format.chunkSize && !buffers?.[chunk] && delivery.partOf(chunk);
      if (!part) return;
      const { position, length } = rangeOver(part.layout, part.width);
      offsets ??= new Float64Array(lengths.length).fill(-1);
      offsets[chunk] = position;
      positions[chunk] += position;
      lengths[chunk] = length;
    });
    return offsets;
  }

  #decodeInGroups(list: FetchList, delivery: Delivery | undefined): Steps {
    const weights = this.#heldBytes(list.places, list.chains, this.#inPlace(undefined) !== undefined);
    const isObjectStore = this.array.storage?.isRemote ?? false;
    const groups: (() => Steps)[] = [];
    for (let next = 0; next < weights.length; ) {
      const [start, end] = [next, groupEnd(weights, next, isObjectStore ? REMOTE_GROUP_BYTES : GROUP_BYTES)];
      groups.push(() => this.#decodeGroup(list, start, end, delivery));
      next = end;
    }
    if (groups.length === 1) return groups[0]();
    const largest = weights.reduce((most, weight) => Math.max(most, weight), REMOTE_GROUP_BYTES);
    const fitting = isObjectStore ? Math.floor(REMOTE_BYTES_AT_ONCE / largest) : 0;
    return perform(overlapping(groups, Math.max(fitting, GROUPS_AT_ONCE)));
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

  /** Fetches the chunks between two places in a list, and decodes them. */
  *#decodeGroup(list: FetchList, start: number, end: number, delivery: Delivery | undefined): Steps {
    const { array, format } = this;
    const chains = list.chains.slice(start, end);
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
    const rest = needsJavaScript
      ? yield* undoJavaScriptCodecs(array, job, chains)
      : { ownFilters: ownFiltersOf(places, chains) };
    const [pending, partOffsets] = [list.pending?.subarray(start, end), list.partOffsets?.subarray(start, end)];
    yield new JobStep([{ ...job, ...rest, pending, partOffsets, overlaps: delivery?.overlaps(start, end) }]);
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

/** Has some groups under way at a time. It ends only when no thread works on any of them. */
function overlapping(groups: readonly (() => Steps)[], atOnce: number): Step<void> {
  return {
    run: (signal) => forEachConcurrently(groups, atOnce, (group) => run(group(), signal)),
    runSync() {
      const underWay: BackgroundWork[] = [];
      try {
        for (const group of groups) {
          if (underWay.length === atOnce) underWay.shift()?.runSync();
          underWay.push(new BackgroundWork(group()).start());
        }
        while (underWay.length > 0) underWay.shift()?.runSync();
      } finally {
        for (const work of underWay) work.abandon();
      }
    },
  };
}
