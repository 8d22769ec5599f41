import type { Value } from '../../array/dtype.js';
import { selectionSize } from '../../array/indexing/selection.js';
import { allocate } from '../../array/storage.js';
import type { ReadRequest } from '../../array/transfer.js';
import type { ChunkedStore } from '../../chunks/index.js';
import { pause, run, runSync, type Steps, step } from '../../steps.js';
import type { StorageInfo, VariableStore } from '../../stores/store.js';
import type { FixedType } from './data-type.js';
import { type ElementReader, elementReader, viewsOf } from './elements.js';

/** This many stored bytes are decoded between two pauses. */
const BATCH_BYTES = 2 ** 14;

/** Reads the types of a fixed size that the addon cannot: that gathers their bytes, which are decoded here. */
export class ElementStore implements VariableStore {
  readonly info: StorageInfo | undefined;
  readonly #raw: ChunkedStore;
  readonly #size: number;
  readonly #read: ElementReader;

  constructor(raw: ChunkedStore, type: FixedType) {
    this.info = raw.info;
    this.#raw = raw;
    this.#size = type.size;
    this.#read = elementReader(type);
  }

  readSync(request: ReadRequest): void {
    runSync(this.#fill(request));
  }

  read(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return run(this.#fill(request), signal);
  }

  get(index: readonly number[]): Value {
    return this.#read(...viewsOf(this.#raw.get(index) as Uint8Array), 0);
  }

  *#fill({ selection, into }: ReadRequest): Steps {
    const size = this.#size;
    const count = selectionSize(selection);
    const stored = { selection, into: allocate('uint8', count * size) as Uint8Array };
    yield* step(
      () => this.#raw.readSync(stored),
      (signal) => this.#raw.read(stored, signal),
    );
    const [bytes, view] = viewsOf(stored.into);
    const batch = Math.ceil(BATCH_BYTES / size);
    for (let first = 0; first < count; first += batch) {
      for (let i = first; i < Math.min(count, first + batch); i++) into[i] = this.#read(bytes, view, i * size);
      yield* pause();
    }
  }
}
