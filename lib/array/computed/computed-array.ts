import { type ErrorContext, inContext, NetcdfError } from '../../errors.js';
import { run, runSync, type Steps } from '../../steps.js';
import type { DType, Storage, Value } from '../dtype.js';
import { MultiArray } from '../index.js';
import { type Tile, tilesAlong } from '../indexing/boxes.js';
import type { Selection } from '../indexing/selection.js';
import { checkIndex, type Index } from '../indexing/shape.js';
import { allocate } from '../storage.js';
import type { ReadRequest } from '../transfer.js';
import type { Fill } from './fill.js';
import { KeptBox } from './kept-box.js';

/** How the values of an array are worked out. */
export interface Computation {
  readonly dtype: DType;
  readonly shape: readonly number[];
  readonly fill: Fill;
  /** A quicker way to one value, at an index that has been checked; `undefined` leaves it to `fill`. */
  readonly find?: (index: Index) => Value | undefined;
  /** What it is worked out from. Errors name its file, and if it has the same shape, blocks follow its chunks. */
  readonly source?: MultiArray;
  /** How blocks are best cut along each dimension, where that is not as the source's chunks are. */
  readonly tiles?: () => readonly Tile[];
}

/** A read-only array whose values are worked out as they are read. */
export class ComputedArray extends MultiArray {
  readonly dtype: DType;
  readonly shape: readonly number[];
  readonly #computation: Computation;

  constructor(computation: Computation) {
    super();
    this.dtype = computation.dtype;
    this.shape = Object.freeze([...computation.shape]);
    this.#computation = computation;
  }

  override get errorContext(): ErrorContext {
    return this.#computation.source?.errorContext ?? {};
  }

  get(index: Index): Value {
    try {
      checkIndex(index, this.shape);
      return this.#computation.find?.(index) ?? this.#computeOne(index);
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }

  set(): void {
    throw new NetcdfError('READ_ONLY', 'values that are worked out cannot be written', this.errorContext);
  }

  override gatherSync(request: ReadRequest): void {
    runSync(this.#computation.fill(request));
  }

  override gather(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    return run(this.#computation.fill(request), signal);
  }

  override tilesOf(selection: Selection): Tile[] | undefined {
    const { source, tiles } = this.#computation;
    if (tiles) {
      const own = tiles();
      const origin = selection.origin.map((index, dim) => index + own[dim].lead);
      return tilesAlong(
        { ...selection, origin },
        own.map(({ length }) => length),
      );
    }
    return source && `${source.shape}` === `${this.shape}` ? source.tilesOf(selection) : undefined;
  }

  #computeOne(index: Index): Value {
    const into = allocate(this.dtype, 1);
    this.gatherSync({ selection: { origin: this.shape.map((_, dim) => index[dim]), axes: [] }, into });
    return into[0];
  }
}

/** An array that is worked out whole when it is first read, and then kept. */
export function computedOnce(
  dtype: DType,
  shape: readonly number[],
  compute: () => Steps<Storage>,
  source?: MultiArray,
): ComputedArray {
  const kept = KeptBox.whole(dtype, shape, compute);
  return new ComputedArray({ dtype, shape, source, fill: kept.fill, find: (index) => kept.find(index) });
}
