import { bytesOf } from '../../array/storage.js';
import { pause, type Steps } from '../../steps.js';
import type { Signature } from './grid.js';

const MAX_ENTRIES = 16;

interface Entry<T> {
  readonly signature: Signature;
  readonly value: T;
  readonly bytes: number;
}

/** Keeps what was last worked out for some grids, so that further variables and files on them need not repeat it. */
export class GridCache<T> {
  readonly #maxBytes: number;
  /** The newest first. */
  #entries: Entry<T>[] = [];

  /** @param maxBytes - what the entries may take together. The newest stays whatever its size, as it is in use */
  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** What is kept for a signature, or else what `make` gives. */
  *get(signature: Signature, make: () => Steps<T>, bytesIn: (value: T) => number): Steps<T> {
    let found: Entry<T> | undefined;
    for (const entry of this.#entries) if (!found && (yield* areEqual(entry.signature, signature))) found = entry;
    if (!found) {
      this.#keep(this.#entries, 0);
      const value = yield* make();
      const own = signature.reduce((sum, part) => sum + (typeof part === 'string' ? 0 : part.byteLength), 0);
      found = { signature, value, bytes: own + bytesIn(value) };
    }
    this.#keep([found, ...this.#entries.filter((entry) => entry !== found)], 1);
    return found.value;
  }

  #keep(entries: readonly Entry<T>[], atLeast: number): void {
    let total = 0;
    this.#entries = entries.filter(({ bytes }, n) => {
      total += bytes;
      return n < atLeast || (n < MAX_ENTRIES && total <= this.#maxBytes);
    });
  }
}

function* areEqual(one: Signature, other: Signature): Steps<boolean> {
  if (one.length !== other.length) return false;
  for (const [n, part] of one.entries()) {
    const twin = other[n];
    const areLists = typeof part !== 'string' && typeof twin !== 'string';
    if (areLists ? Buffer.compare(bytesOf(part), bytesOf(twin)) !== 0 : part !== twin) return false;
    yield* pause();
  }
  return true;
}
