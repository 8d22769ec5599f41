import { onAbort } from '../../concurrency.js';
import { run, runSync, type Steps, step } from '../../steps.js';
import type { DType, Storage, Value } from '../dtype.js';
import { MultiArrayImpl } from '../index.js';
import type { Box } from '../indexing/boxes.js';
import { type Selection, selectionBounds } from '../indexing/selection.js';
import { type Index, sizeOf } from '../indexing/shape.js';
import { gatherFrom } from '../read-steps.js';
import type { ReadRequest } from '../transfer.js';
import type { Fill } from './fill.js';

interface Kept {
  readonly box: Box;
  readonly values: MultiArrayImpl;
  /** How many reads are copying from it. */
  readers: number;
}

/** Smaller boxes than this are not worth dropping. */
const LEAST_DROPPED = 2 ** 17;

/** For each piece of work that `startReadingOnce` has marked, what has kept a box since it began. */
const keepersByWork = new Set<Set<KeptBox>>();

/**
 * Marks the start of work that reads all it will ever need of some arrays.
 * @returns what to call at its end. It drops the boxes that the steps behind those have kept for a next read, so that
 * they do not add up from one variable to the next.
 */
export function startReadingOnce(): () => void {
  const keepers = new Set<KeptBox>();
  keepersByWork.add(keepers);
  return () => {
    keepersByWork.delete(keepers);
    for (const keeper of keepers) keeper.drop();
  };
}

function* readingOnce<T>(work: Steps<T>): Steps<T> {
  const end = startReadingOnce();
  try {
    return yield* work;
  } finally {
    end();
  }
}

/**
 * For values that cost too much to work out twice. It keeps one box of them, which the next one replaces. Awaited reads
 * take turns, so that those that want the same box share it, and memory holds one.
 */
export class KeptBox {
  readonly #dtype: DType;
  readonly #boxFor: (selection: Selection) => Box;
  readonly #compute: (box: Box) => Steps<Storage>;
  readonly #recycle?: (storage: Storage) => void;
  #kept?: Kept;
  #isWhole = false;
  /** Resolves when the awaited work on a box has ended, however it ends. */
  #underWay?: Promise<unknown>;

  /**
   * @param boxFor - the box to work out for a selection, which must lie inside it
   * @param recycle - gets the values of a box that was replaced, once nothing reads them
   */
  constructor(
    dtype: DType,
    boxFor: (selection: Selection) => Box,
    compute: (box: Box) => Steps<Storage>,
    recycle?: (storage: Storage) => void,
  ) {
    this.#recycle = recycle;
    this.#dtype = dtype;
    this.#boxFor = boxFor;
    this.#compute = compute;
  }

  /** For a box that is all of its array, and is never dropped. */
  static whole(dtype: DType, shape: readonly number[], compute: () => Steps<Storage>): KeptBox {
    const kept = new KeptBox(
      dtype,
      () => wholeBox(shape),
      () => readingOnce(compute()),
    );
    kept.#isWhole = true;
    return kept;
  }

  readonly fill: Fill = (request) => this.#fill(request);

  /** One value, if it is among those that are kept. */
  find(index: Index): Value | undefined {
    if (!this.#kept) return undefined;
    const { box, values } = this.#kept;
    const within = box.origin.map((start, dim) => index[dim] - start);
    return within.every((place, dim) => place >= 0 && place < box.shape[dim]) ? values.get(within) : undefined;
  }

  /** Lets go of the box. Reads that are copying from it go on. */
  drop(): void {
    if (this.#kept?.readers === 0) this.#recycle?.(this.#kept.values.storage);
    this.#kept = undefined;
  }

  *#fill(request: ReadRequest): Steps {
    const wanted = this.#boxFor(request.selection);
    while (this.#underWay && !this.#keptFor(wanted)) if (!(yield* this.#waitFor(this.#underWay))) break;
    const found = this.#keptFor(wanted);
    if (found) found.readers++;
    const kept = found ?? (yield* this.#announce(this.#replace(wanted)));
    const origin = request.selection.origin.map((index, dim) => index - kept.box.origin[dim]);
    yield* gatherFrom(kept.values, { ...request, selection: { origin, axes: request.selection.axes } });
    if (--kept.readers === 0 && kept !== this.#kept) this.#recycle?.(kept.values.storage);
  }

  #keptFor(wanted: Box): Kept | undefined {
    return this.#kept && holds(this.#kept.box, wanted) ? this.#kept : undefined;
  }

  *#replace(box: Box): Steps<Kept> {
    // The old box may be as large as the new one.
    this.drop();
    if (!this.#isWhole && sizeOf(box.shape) >= LEAST_DROPPED) [...keepersByWork].at(-1)?.add(this);
    this.#kept = { box, values: new MultiArrayImpl(box.shape, yield* this.#compute(box), this.#dtype), readers: 1 };
    return this.#kept;
  }

  #announce(work: Steps<Kept>): Steps<Kept> {
    return step(
      () => runSync(work),
      (signal) => {
        const result = run(work, signal).finally(() => {
          this.#underWay = undefined;
        });
        this.#underWay = result.catch(() => {});
        return result;
      },
    );
  }

  /** False for a blocking read, which cannot wait, and works the box out itself. */
  #waitFor(underWay: Promise<unknown>): Steps<boolean> {
    return step(
      () => false,
      async (signal) => {
        let stopListening = () => {};
        await new Promise((resolve) => {
          stopListening = onAbort(signal, () => resolve(undefined));
          underWay.then(resolve);
        });
        stopListening();
        return true;
      },
    );
  }
}

/** All of an array. */
export function wholeBox(shape: readonly number[]): Box {
  return { origin: shape.map(() => 0), shape: [...shape] };
}

/** The least box that holds a selection. */
export function boxAround(selection: Selection): Box {
  const { low, high } = selectionBounds(selection);
  return { origin: low, shape: high.map((last, dim) => last - low[dim] + 1) };
}

function holds(outer: Box, inner: Box): boolean {
  return outer.origin.every(
    (start, dim) => inner.origin[dim] >= start && inner.origin[dim] + inner.shape[dim] <= start + outer.shape[dim],
  );
}
