// Finds chunks inside shards, so that the chunk pipeline fetches only their ranges.

import { sizeOf } from '../../array/indexing/shape.js';
import { decodeBytes } from '../../chunks/decode-bytes.js';
import type { ChunkReference } from '../../chunks/references.js';
import { chainOf, maxEncodedLength } from '../../codecs/chain.js';
import { onAbort } from '../../concurrency.js';
import { NetcdfError } from '../../errors.js';
import type { ByteRange } from '../../io/byte-source.js';
import type { ObjectStorage } from '../../io/object-storage.js';
import { forEachAtOnce, pause, run, runSync, type Steps, step } from '../../steps.js';
import { isFixed } from './data-type.js';
import type { KeptValues } from './kept-values.js';
import type { Layout, ShardLevel } from './layout.js';
import { ShardIndexFormat } from './shard-index.js';
import { MAX_VARIABLE_CHUNK_BYTES } from './variable-length.js';

/** Says where each of some chunks or shards is stored; `undefined` for one that was never written. */
export type Locate = (coordinates: number[][]) => Steps<(ChunkReference | undefined)[]>;

/** A shard whose index has been read. It has none if it does not exist. */
export interface Shard {
  /** Where its parts lie: in its object, or in its decoded `bytes`. */
  readonly place: ChunkReference;
  readonly index?: DataView;
  /** The last bytes of the stored index, with any checksum. */
  readonly signature?: Uint8Array;
}

/** What the arrays of one store share. */
export interface ShardContext {
  readonly storage: ObjectStorage;
  readonly shards: KeptValues<Shard>;
  /** Whether another program may rewrite a shard, and it is cheap to look at its index again. */
  readonly checksAgain: boolean;
}

const SIGNATURE_BYTES = 4096;
/** What a chunk in a shard may have beyond the most that its codecs give. */
const SPARE_BYTES = 2 ** 20;
/** How many indexes are fetched together, and how many shards where each must be fetched whole. */
const AT_ONCE = { remote: 128, local: 16, whole: 4 };

/** The parts that are wanted of one shard, by their places in the caller's list. */
interface Wanted {
  readonly id: string;
  readonly coordinates: number[];
  readonly parts: number[];
}

/** Finds the innermost chunks of the array at `path`, given where its outermost shards lie. */
export function throughShards(context: ShardContext, layout: Layout, path: string, outermost: Locate): Locate {
  return layout.shards.reduce((outer: Locate, level, depth) => {
    const maxPartBytes = depth + 1 < layout.shards.length ? Number.POSITIVE_INFINITY : maxChunkBytes(layout);
    const locator = new ShardLocator(context, level, `${depth} ${path}`, outer, maxPartBytes);
    return (parts) => locator.locate(parts);
  }, outermost);
}

function maxChunkBytes({ type, chunkShape, filters }: Layout): number {
  if (!isFixed(type)) return MAX_VARIABLE_CHUNK_BYTES;
  return maxEncodedLength(chainOf(filters), sizeOf(chunkShape) * type.size) + SPARE_BYTES;
}

/** Finds the parts of one level of shards. */
class ShardLocator {
  readonly #level: ShardLevel;
  readonly #format: ShardIndexFormat;
  readonly #context: ShardContext;
  readonly #locateShards: Locate;
  readonly #name: string;
  readonly #maxPartBytes: number;
  /** The shards whose index is being fetched, each with a promise that is never rejected. */
  readonly #underWay = new Map<string, Promise<unknown>>();

  /**
   * @param name - tells this level of this array from all others in the store
   * @param maxPartBytes - an index that gives a part more than this is damaged
   */
  constructor(context: ShardContext, level: ShardLevel, name: string, locateShards: Locate, maxPartBytes: number) {
    this.#level = level;
    this.#format = new ShardIndexFormat(level);
    this.#context = context;
    this.#locateShards = locateShards;
    this.#name = name;
    this.#maxPartBytes = maxPartBytes;
  }

  /** Reads the indexes of the shards that hold some parts, several at a time. */
  *locate(parts: number[][]): Steps<(ChunkReference | undefined)[]> {
    const wanted = this.#byShard(parts);
    yield* pause();
    const places = yield* this.#locateShards(wanted.map(({ coordinates }) => coordinates));
    const references = new Array<ChunkReference | undefined>(parts.length).fill(undefined);
    const width =
      AT_ONCE[this.#level.filters.length > 0 ? 'whole' : this.#context.storage.isRemote ? 'remote' : 'local'];
    yield* forEachAtOnce(width, [...wanted.keys()], (n) => this.#locateIn(wanted[n], places[n], parts, references));
    return references;
  }

  #byShard(parts: readonly number[][]): Wanted[] {
    const { shape, partShape } = this.#level;
    const counts = shape.map((length, dim) => length / partShape[dim]);
    const shards = new Map<string, Wanted>();
    let last: Wanted | undefined;
    parts.forEach((part, n) => {
      if (!last?.coordinates.every((place, dim) => place === Math.floor(part[dim] / counts[dim]))) {
        const coordinates = part.map((place, dim) => Math.floor(place / counts[dim]));
        const id = `${coordinates} ${this.#name}`;
        last = shards.get(id) ?? { id, coordinates, parts: [] };
        shards.set(id, last);
      }
      last.parts.push(n);
    });
    return [...shards.values()];
  }

  *#locateIn(
    wanted: Wanted,
    place: ChunkReference | undefined,
    parts: number[][],
    into: (ChunkReference | undefined)[],
  ): Steps {
    if (!place) return;
    try {
      const shard = yield* this.#afterOthers(wanted.id, this.#shardAt(wanted.id, place));
      if (!shard.index) return;
      for (const n of wanted.parts) {
        const range = this.#format.rangeOf(shard.index, parts[n]);
        if (range) into[n] = this.#partOf(shard.place, range);
      }
    } catch (error) {
      if (!(error instanceof NetcdfError) || error.code === 'ABORTED') throw error;
      const { code, reason, location, cause } = error;
      throw new NetcdfError(code, `the shard ${place.key ?? `[${wanted.coordinates}]`}: ${reason}`, {
        location,
        cause,
      });
    }
  }

  #partOf({ key, position = 0, length, bytes }: ChunkReference, part: ByteRange): ChunkReference {
    const end = part.position + part.length;
    if (part.length > this.#maxPartBytes || end > (bytes?.length ?? length ?? end)) {
      throw new NetcdfError(
        'CORRUPT',
        `its index names ${part.length} bytes at ${part.position}, which cannot be a chunk of it`,
      );
    }
    // A copy, since a view would keep all of the shard alive.
    if (bytes) return { bytes: new Uint8Array(bytes.subarray(part.position, end)) };
    return { key, position: position + part.position, length: part.length, required: true };
  }

  /** Reads that start together fetch an index once: the later ones wait, and then find it kept. */
  #afterOthers(id: string, work: Steps<Shard>): Steps<Shard> {
    if (!this.#context.storage.isRemote) return work;
    const awaited = async (signal: AbortSignal | undefined) => {
      const earlier = this.#underWay.get(id);
      if (earlier) await settledOrAborted(earlier, signal);
      const own = run(work, signal);
      const forget = () => this.#underWay.delete(id);
      if (!earlier) this.#underWay.set(id, own.then(forget, forget));
      return own;
    };
    return step(() => runSync(work), awaited);
  }

  *#shardAt(id: string, place: ChunkReference): Steps<Shard> {
    const { shards } = this.#context;
    const kept = shards.get(id);
    if (kept && (yield* this.#isCurrent(kept, place))) return kept;
    const shard = yield* this.#read(place);
    shards.set(
      id,
      shard,
      (shard.index ? this.#format.storedLength + SIGNATURE_BYTES : 0) + (shard.place.bytes?.length ?? 0),
    );
    return shard;
  }

  /** The offsets of an old index would lead to the wrong chunks of a new shard. */
  *#isCurrent({ place: old, signature }: Shard, place: ChunkReference): Steps<boolean> {
    if (!this.#context.checksAgain || old.bytes) return true;
    if (!signature || old.position !== place.position || old.length !== place.length) return false;
    const start = this.#level.index.isAtEnd ? undefined : this.#format.storedLength - signature.length;
    const found = yield* this.#readPart(place, start, signature.length);
    return found !== undefined && Buffer.compare(found, signature) === 0;
  }

  *#read(stored: ChunkReference): Steps<Shard> {
    const { filters, index } = this.#level;
    const { length, storedLength } = this.#format;
    const place = filters.length > 0 ? yield* this.#decoded(stored) : stored;
    const bytes = place && (yield* this.#readPart(place, index.isAtEnd ? undefined : 0, storedLength));
    if (!place || !bytes) {
      if (stored.required) throw new NetcdfError('NOT_FOUND', 'it is absent');
      return { place: stored };
    }
    if (bytes.length < storedLength)
      throw new NetcdfError('TRUNCATED', `it has ${bytes.length} bytes, and its index alone needs ${storedLength}`);
    const [decoded] = yield* decodeBytes(index.filters, [bytes], length);
    const signature = new Uint8Array(bytes.subarray(-SIGNATURE_BYTES));
    return { place, index: new DataView(decoded.buffer, decoded.byteOffset, length), signature };
  }

  /** A shard that went through codecs as a whole can only be fetched as a whole. */
  *#decoded({ key = '', position = 0, length, bytes }: ChunkReference): Steps<ChunkReference | undefined> {
    const range = length === undefined ? undefined : { position, length };
    const encoded = bytes ?? (yield* this.#context.storage.read(key, { range }));
    return encoded && { bytes: (yield* decodeBytes(this.#level.filters, [encoded]))[0] };
  }

  /** At most `count` bytes of a shard, from `start` on or else from its end. */
  *#readPart(shard: ChunkReference, start: number | undefined, count: number): Steps<Uint8Array | undefined> {
    const { storage } = this.#context;
    const { key = '', position = 0, bytes, length: size = bytes?.length } = shard;
    if (size === undefined) {
      const part = start === undefined ? { last: count } : { range: { position: start, length: count } };
      return yield* storage.read(key, { ...part, isScheduled: true });
    }
    const first = start ?? Math.max(0, size - count);
    const length = Math.max(0, Math.min(count, size - first));
    return (
      bytes?.subarray(first, first + length) ??
      (yield* storage.read(key, { range: { position: position + first, length } }))
    );
  }
}

function settledOrAborted(work: Promise<unknown>, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const stopListening = onAbort(signal, resolve);
    void work.then(stopListening).then(resolve);
  });
}
