import type { Steps } from '../../steps.js';
import type { DType, Storage, Value } from '../dtype.js';
import { MultiArrayImpl } from '../index.js';
import type { Box } from '../indexing/boxes.js';
import type { Selection } from '../indexing/selection.js';
import type { Index } from '../indexing/shape.js';
import { gatherFrom } from '../read-steps.js';
import type { ReadRequest } from '../transfer.js';
import type { Fill } from './fill.js';

/** For values that cost too much to work out twice. It keeps one box of them, which the next one replaces. */
export class KeptBox {
  readonly #dtype: DType;
  readonly #boxFor: (selection: Selection) => Box;
  readonly #compute: (box: Box) => Steps<Storage>;
  #kept?: { readonly box: Box; readonly values: MultiArrayImpl };

  /** @param boxFor - the box to work out for a selection, which must lie inside it */
  constructor(dtype: DType, boxFor: (selection: Selection) => Box, compute: (box: Box) => Steps<Storage>) {
    this.#dtype = dtype;
    this.#boxFor = boxFor;
    this.#compute = compute;
  }

  readonly fill: Fill = (request) => this.#fill(request);

  /** One value, if it is among those that are kept. */
  find(index: Index): Value | undefined {
    if (!this.#kept) return undefined;
    const { box, values } = this.#kept;
    const within = box.origin.map((start, dim) => index[dim] - start);
    return within.every((place, dim) => place >= 0 && place < box.shape[dim]) ? values.get(within) : undefined;
  }

  *#fill(request: ReadRequest): Steps {
    const wanted = this.#boxFor(request.selection);
    let kept = this.#kept;
    if (!kept || !holds(kept.box, wanted)) {
      // The old box may be as large as the new one.
      kept = this.#kept = undefined;
      const values = new MultiArrayImpl(wanted.shape, yield* this.#compute(wanted), this.#dtype);
      kept = this.#kept = { box: wanted, values };
    }
    const { box, values } = kept;
    const origin = request.selection.origin.map((index, dim) => index - box.origin[dim]);
    yield* gatherFrom(values, { ...request, selection: { origin, axes: request.selection.axes } });
  }
}

/** All of an array. */
export function wholeBox(shape: readonly number[]): Box {
  return { origin: shape.map(() => 0), shape: [...shape] };
}

function holds(outer: Box, inner: Box): boolean {
  return outer.origin.every(
    (start, dim) => inner.origin[dim] >= start && inner.origin[dim] + inner.shape[dim] <= start + outer.shape[dim],
  );
}
