import type { NativeOverlaps } from '../addon.js';
import type { ReadRequest } from '../array/transfer.js';
import { forEachAtOnce, pause, type Steps } from '../steps.js';
import { batchLength } from './batch-length.js';
import { ArrayCache } from './chunk-cache.js';
import type { ChunkDecoder, Delivery } from './chunk-decoder.js';
import { ChunkGrid } from './chunk-grid.js';
import { ChunkLease } from './chunk-lease.js';
import { ChunkPlan, type OverlapBatch } from './chunk-plan.js';
import { type ChunkedArray, elementBytes } from './chunked-array.js';
import { LOCATE_BATCH } from './locate.js';
import { PartialReads } from './partial-reads.js';
import { ReadAhead } from './read-ahead.js';
import { Coverage } from './split-axis.js';
import { readTransfer } from './transfer.js';

/** The number of no chunk. */
const NO_CHUNK = -1;
/** While one batch waits for a server, as for the indexes of its shards, another is decoded. */
const REMOTE_BATCHES = 2;
/** One read keeps this many more chunks of objects. Finding memory for all of a long series would hold the event loop. */
const MAX_KEPT_OBJECTS = 2048;

/** A bulk read of a chunked array: cuts it by chunk, takes what the cache has, and has the rest decoded. */
export class ChunkReader {
  readonly grid: ChunkGrid;
  readonly cache: ArrayCache;
  readonly readAhead: ReadAhead;
  readonly #array: ChunkedArray;
  readonly #parts: PartialReads;

  constructor(readonly decoder: ChunkDecoder) {
    this.#array = decoder.array;
    this.#parts = new PartialReads(decoder);
    this.grid = new ChunkGrid(this.#array.shape, this.#array.chunkShape);
    this.cache = new ArrayCache(decoder.format.chunkSize);
    this.readAhead = new ReadAhead(this.grid, this.cache, decoder);
  }

  /** `blocking` tells that the work will be run synchronously. */
  *read(request: ReadRequest, blocking: boolean): Steps {
    const { decoder } = this;
    const array = this.#array;
    const plan = yield* ChunkPlan.of(readTransfer(array, request), array, array.shape);
    const usesCache = !decoder.plainSource && this.grid.isNumbered && plan.count <= LOCATE_BATCH;
    const readBatch = (first: number) => {
      const batch = plan.batch(first, LOCATE_BATCH);
      const delivery = new BatchDelivery(plan, batch, array, blocking);
      return usesCache ? this.#readThroughCache(batch, delivery) : this.#readPastCache(batch, delivery);
    };
    if (plan.count > LOCATE_BATCH && array.storage?.isRemote) {
      const firsts = Array.from({ length: Math.ceil(plan.count / LOCATE_BATCH) }, (_, n) => n * LOCATE_BATCH);
      return yield* forEachAtOnce(REMOTE_BATCHES, firsts, readBatch);
    }
    for (let first = 0; first < plan.count; first += LOCATE_BATCH) yield* readBatch(first);
  }

  /** Drops the cached chunks. */
  release(): void {
    this.readAhead.abandon();
    this.cache.clear();
  }

  *#readPastCache({ coordinates, count, coverage }: OverlapBatch, delivery: Delivery): Steps {
    const places = yield* this.decoder.locate(coordinates, count, (chunk) => coverage[chunk] !== Coverage.outside);
    yield* this.decoder.decode({ coordinates, places }, delivery);
  }

  *#readThroughCache(batch: OverlapBatch, delivery: Delivery): Steps {
    const { coordinates, coverage } = batch;
    const ids: number[] = [];
    for (let chunk = 0; chunk < coverage.length; chunk++) {
      ids.push(coverage[chunk] === Coverage.outside ? NO_CHUNK : this.grid.idAt(coordinates, chunk));
    }
    const inside = ids.filter((id) => id !== NO_CHUNK);
    if (inside.length > 0) this.readAhead.forecast.visit(inside[0], inside[inside.length - 1]);
    const lease = new ChunkLease(this.cache, ids);
    let isDecoded = false;
    try {
      lease.holdCached(delivery.blocking);
      // The next batch is queued before this read waits, so that the threads go straight on to it.
      if (ids.every((id, chunk) => id === NO_CHUNK || lease.buffers[chunk])) this.#readAheadOf(inside, batch, delivery);
      yield* lease.waitForOthers();
      if (ids.every((id, chunk) => id === NO_CHUNK || lease.hasDecoded(chunk))) {
        yield this.decoder.copyStep(coordinates, lease.buffers, delivery, batch.sizes);
      } else {
        yield* this.#decodeMissing(batch, inside, lease, delivery);
      }
      isDecoded = true;
    } finally {
      lease.end(isDecoded);
    }
  }

  *#decodeMissing(batch: OverlapBatch, inside: readonly number[], lease: ChunkLease, delivery: Delivery): Steps {
    const { coordinates, count, coverage } = batch;
    if (!this.readAhead.forecast.isSteady) this.readAhead.abandon();
    const isMissing = (chunk: number) => coverage[chunk] !== Coverage.outside && !lease.hasDecoded(chunk);
    const places = yield* this.decoder.locate(coordinates, count, isMissing);
    if (count > MAX_KEPT_OBJECTS) yield* pause();
    // Other reads may have started on some of the chunks meanwhile.
    lease.holdCached(delivery.blocking);
    // A chunk that is wanted whole goes straight to the result.
    const isUsedInPart = (chunk: number) => coverage[chunk] === Coverage.part && places.lengths[chunk] > 0;
    const isReadInPart = lease.ids.map(
      (id, chunk) => isUsedInPart(chunk) && !lease.buffers[chunk] && this.#parts.takesPart(id, batch, places, chunk),
    );
    const isWorthKeeping = (chunk: number) => isUsedInPart(chunk) && !isReadInPart[chunk];
    const candidates = lease.ids.filter((_, chunk) => isWorthKeeping(chunk) && !lease.buffers[chunk]);
    let room = this.#array.storage ? MAX_KEPT_OBJECTS : count;
    if (this.cache.shouldKeep(candidates)) lease.claim((chunk) => isWorthKeeping(chunk) && room-- > 0);
    if (!isReadInPart.includes(true)) this.#readAheadOf(inside, batch, delivery);
    yield* lease.waitForOthers();
    for (let chunk = 0; chunk < count; chunk++) if (lease.hasDecoded(chunk)) places.lengths[chunk] = 0;
    yield* this.decoder.decode({ coordinates, places, buffers: lease.buffers }, delivery);
  }

  #readAheadOf(inside: readonly number[], { coverage }: OverlapBatch, { blocking }: Delivery): void {
    if (inside.length === 0 || !this.readAhead.forecast.isSteady) return;
    // Enough whole chunks keep every thread busy, and go straight to the result; reading ahead would only add a copy.
    const isBusy = !coverage.includes(Coverage.part) && inside.length >= batchLength(this.cache.chunkSize);
    if (!isBusy || this.decoder.isRemote) this.readAhead.follow(inside, blocking);
  }
}

/** Takes the chunks of one batch of a plan to the caller's array. */
class BatchDelivery implements Delivery {
  constructor(
    readonly plan: ChunkPlan,
    readonly batch: OverlapBatch,
    readonly array: ChunkedArray,
    readonly blocking: boolean,
  ) {}

  get bytes(): number {
    return this.batch.sizes.reduce((sum, size) => sum + size, 0) * elementBytes(this.array);
  }

  overlaps(start: number, end: number): NativeOverlaps {
    const { first, coverage } = this.batch;
    const overlaps = this.plan.overlaps(first + start, end - start);
    const { padding: value } = this.array;
    if (!value || !coverage.includes(Coverage.outside)) return overlaps;
    return { ...overlaps, padding: { value, coverage: coverage.subarray(start, end) } };
  }

  partOf(chunk: number) {
    const { first, coverage } = this.batch;
    if (coverage[chunk] !== Coverage.part) return undefined;
    return { layout: this.plan.layoutInChunk(first + chunk), width: elementBytes(this.array) };
  }
}
