import type { TypedStorage } from '../../../array/dtype.js';
import { gatherPlacedSync } from '../../../array/gather.js';
import { splitSelection } from '../../../array/indexing/boxes.js';
import { type Selection, selectionBounds, selectionSize } from '../../../array/indexing/selection.js';
import { forEachOffset, layoutOf, rowMajorStrides } from '../../../array/layout.js';
import { allocate } from '../../../array/storage.js';
import { advice, NetcdfError } from '../../../errors.js';
import { fillValueOf } from '../../../model/fill-value.js';
import { pause, type Steps } from '../../../steps.js';
import type { Placement } from './placement.js';
import { type Run, RunSet } from './run-set.js';

const CHECKED_AT_ONCE = 2 ** 16;

/**
 * The records that other writers appended after our caller chose where to write. It may use the places that they left
 * as fill, and no others.
 */
export class UnseenRecords {
  #first = 0;
  #end = 0;
  /** The elements of these records that we have written. */
  readonly #taken = new Map<Placement, RunSet>();

  add([first, end]: Run): void {
    if (this.#end === 0) this.#first = first;
    this.#end = end;
  }

  get hasBeenWritten(): boolean {
    return this.#taken.size > 0;
  }

  /** From now on the caller knows of the records, so a write to them is meant. */
  markSeen(): void {
    this.#end = 0;
  }

  /** Puts what was written to the records beyond `undo`. */
  keepWritten(): void {
    this.#taken.clear();
  }

  /** Whether a selection of a record variable may reach into the records. */
  overlaps(selection: Selection): boolean {
    if (this.#end === 0) return false;
    const { low, high } = selectionBounds(selection);
    return low[0] < this.#end && high[0] >= this.#first;
  }

  /** Throws if a write would replace another writer's value. */
  *taking(placement: Placement, selection: Selection): Steps {
    for (const part of splitSelection(selection, CHECKED_AT_ONCE)) {
      if (this.overlaps(part)) this.#take(placement, part);
      yield* pause();
    }
  }

  /** Puts the fill back, so that no other writer's record keeps a part of ours. */
  undo(): void {
    for (const [placement, { runs }] of this.#taken) for (const run of runs) placement.writeFill(run);
    this.#taken.clear();
  }

  #take(placement: Placement, selection: Selection): void {
    const { variable } = placement;
    const taken = this.#taken.get(placement) ?? new RunSet();
    const present = allocate(variable.dtype, selectionSize(selection));
    gatherPlacedSync(placement.locate(selection), { into: present });
    const [fill] = fillValueOf(variable) as TypedStorage;
    const strides = rowMajorStrides(variable.shape, 1);
    const runs: [number, number][] = [];
    let next = 0;
    forEachOffset(layoutOf(selection, 0, strides), (element) => {
      const value = present[next++];
      const record = Math.floor(element / strides[0]);
      if (record < this.#first || record >= this.#end) return;
      if (!Object.is(value, fill) && taken.gaps([element, element + 1]).length > 0) throw collision(record);
      if (runs.at(-1)?.[1] === element) runs[runs.length - 1][1]++;
      else runs.push([element, element + 1]);
    });
    taken.add(runs.sort((a, b) => a[0] - b[0]));
    this.#taken.set(placement, taken);
  }
}

function collision(record: number): NetcdfError {
  const remedy = advice({ library: 'append() finds the end once it is the turn of this writer' });
  return new NetcdfError('IO', `another writer has appended record ${record} meanwhile, and it would be lost${remedy}`);
}
