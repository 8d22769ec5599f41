import type { Storage, Value } from '../../array/dtype.js';
import { splitSelection } from '../../array/indexing/boxes.js';
import { forEachIndex, type Selection, selectionSize } from '../../array/indexing/selection.js';
import { sizeOf } from '../../array/indexing/shape.js';
import type { ReadRequest } from '../../array/transfer.js';
import { inChunk, nativeFormat, newPlaces } from '../../chunks/chunk-job.js';
import { decodeBytes } from '../../chunks/decode-bytes.js';
import { fetchObjects } from '../../chunks/fetch-objects.js';
import { ReferenceIndex } from '../../chunks/references.js';
import type { Filter } from '../../codecs/codec.js';
import { NetcdfError } from '../../errors.js';
import type { ObjectStorage } from '../../io/object-storage.js';
import { pause, run, runSync, type Steps } from '../../steps.js';
import type { StorageInfo, VariableStore } from '../../stores/store.js';
import type { VariableType } from './data-type.js';
import type { KeptValues } from './kept-values.js';
import type { Locate } from './shards.js';
import { type Items, itemsOf, MAX_VARIABLE_CHUNK_BYTES } from './variable-length.js';

/** An array whose elements differ in length, with its dimensions in their stored order. */
export interface VariableLengthArray {
  /** Tells it from the other arrays of its store. */
  readonly path: string;
  readonly type: VariableType;
  readonly chunkShape: readonly number[];
  readonly filters: readonly Filter[];
  /** Makes the value of an element that was never written. */
  readonly fill: () => Value;
  readonly locate: Locate;
  readonly storage: ObjectStorage;
  readonly kept: KeptValues<Items>;
  readonly info: StorageInfo;
}

const ELEMENTS_BETWEEN_PAUSES = 2 ** 12;
/** Chunks are fetched together until there are this many, or they have this many elements. */
const GROUP = { chunks: 256, elements: 2 ** 20 };

/** What a read wants of one chunk. */
interface Wanted {
  readonly id: string;
  readonly coordinates: number[];
  /** Three numbers for each run of neighbours: its place in the chunk, its place in the result, and its length. */
  readonly runs: number[];
}

/** Reads strings and lists. Their chunks have no fixed size, so they are decoded to bytes, which are kept. */
export class VariableLengthStore implements VariableStore {
  readonly info: StorageInfo;
  readonly #array: VariableLengthArray;
  readonly #count: number;

  constructor(array: VariableLengthArray) {
    this.info = array.info;
    this.#array = array;
    this.#count = sizeOf(array.chunkShape);
  }

  readSync(request: ReadRequest): void {
    this.#requireBlocking();
    runSync(this.#fill(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return run(this.#fill(request), signal);
  }

  get(index: readonly number[]): Value {
    this.#requireBlocking();
    const items = this.#array.kept.get(this.#idOf(this.#chunkAt(index)));
    if (items) return items.at(this.#placeInChunk(index));
    const into: Value[] = [undefined];
    this.readSync({ selection: { origin: index, axes: [] }, into });
    return into[0];
  }

  /** A blocking read must not succeed or fail by what happens to be kept. */
  #requireBlocking(): void {
    if (!this.#array.storage.isRemote) return;
    throw new NetcdfError('ASYNC_ONLY', 'the values of a remote file cannot be read synchronously; use "await read()"');
  }

  *#fill({ selection, into }: ReadRequest): Steps {
    const missing: Wanted[] = [];
    for (const wanted of yield* this.#byChunk(selection)) {
      const items = this.#array.kept.get(wanted.id);
      if (items) yield* deliver(items, wanted, into);
      else missing.push(wanted);
    }
    const groupLength = Math.min(GROUP.chunks, Math.ceil(GROUP.elements / this.#count));
    for (let first = 0; first < missing.length; first += groupLength) {
      const group = missing.slice(first, first + groupLength);
      const stored = yield* this.#fetch(group);
      for (const [n, wanted] of group.entries()) yield* deliver(yield* this.#decode(wanted, stored[n]), wanted, into);
    }
  }

  *#byChunk(selection: Selection): Steps<Iterable<Wanted>> {
    const { chunkShape } = this.#array;
    const chunks = new Map<string, Wanted>();
    let last: Wanted | undefined;
    let done = 0;
    const add = (index: readonly number[], place: number) => {
      if (!last?.coordinates.every((chunk, dim) => chunk === Math.floor(index[dim] / chunkShape[dim]))) {
        const coordinates = this.#chunkAt(index);
        const id = this.#idOf(coordinates);
        last = chunks.get(id) ?? { id, coordinates, runs: [] };
        chunks.set(id, last);
      }
      addToRuns(last.runs, this.#placeInChunk(index), done + place);
    };
    for (const part of splitSelection(selection, ELEMENTS_BETWEEN_PAUSES)) {
      forEachIndex(part, add);
      done += selectionSize(part);
      yield* pause();
    }
    return chunks.values();
  }

  #chunkAt(index: readonly number[]): number[] {
    return this.#array.chunkShape.map((length, dim) => Math.floor(index[dim] / length));
  }

  #placeInChunk(index: readonly number[]): number {
    return this.#array.chunkShape.reduce((outer, length, dim) => outer * length + (index[dim] % length), 0);
  }

  #idOf(coordinates: readonly number[]): string {
    return `${coordinates} ${this.#array.path}`;
  }

  *#fetch(group: readonly Wanted[]): Steps<(Uint8Array | undefined)[]> {
    const { chunkShape, locate, storage } = this.#array;
    const format = { chunkShape: chunkShape.map(() => 1), element: 1, filters: [] };
    const coordinates = Float64Array.from(group.flatMap((wanted) => wanted.coordinates));
    const places = newPlaces(group.length);
    yield* new ReferenceIndex(locate, format, false).locate(coordinates, places);
    const largest = { ...nativeFormat(format), chunkSize: MAX_VARIABLE_CHUNK_BYTES };
    return yield* fetchObjects(storage, { format: largest, coordinates, places, chains: group.map(() => []) });
  }

  *#decode({ id, coordinates }: Wanted, stored: Uint8Array | undefined): Steps<Items> {
    const { type, filters, fill, kept } = this.#array;
    if (!stored) return { bytes: 0, at: fill };
    try {
      const [bytes] = yield* decodeBytes(filters, [stored], MAX_VARIABLE_CHUNK_BYTES);
      const items = yield* itemsOf(type, bytes, this.#count);
      kept.set(id, items, items.bytes);
      return items;
    } catch (error) {
      throw inChunk(error, `chunk [${coordinates.join(', ')}]`);
    }
  }
}

/** A list with an entry for each element would grow to where the garbage collector holds the event loop. */
function addToRuns(runs: number[], from: number, to: number): void {
  const last = runs.length - 3;
  const length = last < 0 ? 0 : runs[last + 2];
  if (length > 0 && from === runs[last] + length && to === runs[last + 1] + length) runs[last + 2]++;
  else runs.push(from, to, 1);
}

function* deliver(items: Items, { runs }: Wanted, into: Storage): Steps {
  let done = 0;
  for (let n = 0; n < runs.length; n += 3) {
    for (let i = 0; i < runs[n + 2]; i++) {
      into[runs[n + 1] + i] = items.at(runs[n] + i);
      if (done++ % ELEMENTS_BETWEEN_PAUSES === 0) yield* pause();
    }
  }
}
