import { describeValue, invalidArgument } from '../errors.js';
import type { VariableStore } from '../stores/store.js';
import type { Dimension } from './dimension.js';

/** Throws if a store says that its values have a shape which does not fit the dimensions of the variable `name`. */
export function checkStoreShape(store: VariableStore, name: string, dimensions: readonly Dimension[]): void {
  const { storedRank = dimensions.length, storedShape } = store;
  if (storedRank !== dimensions.length)
    throw invalidArgument(`the rank of the store of "${name}"`, `${dimensions.length}`, storedRank);
  if (!storedShape) return;
  const fits = ({ length, isUnlimited }: Dimension, dim: number) => isUnlimited || length <= storedShape[dim];
  if (storedShape.length === dimensions.length && dimensions.every(fits)) return;
  const shape = dimensions.map(({ length }) => length);
  throw invalidArgument(`the shape of the store of "${name}"`, describeValue(shape), storedShape);
}
