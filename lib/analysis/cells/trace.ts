import { numbersFrom } from '../../array/indexing/number-lists.js';
import { sizeOf } from '../../array/indexing/shape.js';
import { rowMajorStrides } from '../../array/layout.js';
import { DatasetVariable } from '../../cf/dataset-variable.js';
import { labelledArrayOf } from '../../labelled/from-variable.js';
import type { LabelledArray, SubsetDimension } from '../../labelled/labelled-array.js';
import type { Steps } from '../../steps.js';

/** How a subset runs along one dimension of the variable that it was cut from. */
export interface Trace {
  /** The subset's own dimension; none where it has one index, and has dropped the dimension. */
  readonly along?: SubsetDimension;
  indexAt(position: number): number;
}

/** All of the variable that a subset comes from. */
export function wholeOf({ parts: { variable } }: LabelledArray): LabelledArray | undefined {
  return variable instanceof DatasetVariable ? labelledArrayOf(variable) : undefined;
}

/** Where a subset lies along a dimension of the whole; nothing if a step has done away with that. */
export function traceOf(subset: LabelledArray, { origin }: SubsetDimension): Trace | undefined {
  const { dimensions, squeezed = [] } = subset.parts;
  for (const own of origin ? [...dimensions, ...squeezed] : []) {
    const along = dimensions.includes(own) ? own : undefined;
    if (own.origin === origin) return { along, indexAt: own.indexAt };
    const visited = own.cells?.find((each) => each.origin === origin);
    if (visited) return { along, indexAt: (position) => visited.indexes[own.indexAt(position)] };
  }
  return undefined;
}

/** Some cells of a whole grid, as a subset has them. */
export interface Cut {
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  /** The number of each in the whole; none if they are all of it, in its order. */
  readonly picks?: Float64Array;
}

/** The cells that a subset has of a grid of some shape, from its trace along each dimension of that. */
export function* cutBy(traces: readonly Trace[], wholeShape: readonly number[]): Steps<Cut> {
  const own = [...new Set(traces.flatMap(({ along }) => along ?? []))];
  const [dimensions, shape] = [own.map(({ name }) => name), own.map(({ length }) => length)];
  const indexes: Float64Array[] = [];
  for (const { along, indexAt } of traces) indexes.push(yield* numbersFrom(along?.length ?? 1, indexAt));
  const isWhole = `${shape}` === `${wholeShape}` && indexes.every((list) => list.every((index, n) => index === n));
  if (isWhole) return { dimensions, shape };
  const [strides, wholeStrides] = [rowMajorStrides(shape, 1), rowMajorStrides(wholeShape, 1)];
  const ownStrides = traces.map(({ along }) => (along ? strides[own.indexOf(along)] : 1));
  const picks = yield* numbersFrom(sizeOf(shape), (n) => {
    let cell = 0;
    for (let k = 0; k < indexes.length; k++)
      cell += indexes[k][Math.floor(n / ownStrides[k]) % indexes[k].length] * wholeStrides[k];
    return cell;
  });
  return { dimensions, shape, picks };
}
