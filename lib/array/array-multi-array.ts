import { describeValue, invalidArgument, NetcdfError } from '../errors.js';
import { convertValue } from './convert.js';
import type { DType, Storage, Value } from './dtype.js';
import { checkIndex, type Index, sizeOf } from './indexing/shape.js';
import { MultiArray } from './multi-array.js';
import { MultiArrayImpl } from './multi-array-impl.js';
import { dtypeOfStorage, isTypedStorage, partOf } from './storage.js';

/** Arrays of arrays, down to rows that are typed or ordinary arrays of elements. */
export type NestedArray = Storage | NestedArray[];

const MAX_DEPTH = 1024;

/** A `MultiArray` over nested JavaScript arrays, which it does not copy. Its rank is 1 or more. */
export class ArrayMultiArray extends MultiArray {
  readonly dtype: DType;
  readonly shape: readonly number[];
  /** The nested arrays. */
  readonly jla: NestedArray;

  /** Wraps nested arrays, which must not be ragged. Ordinary numbers count as `float64`. */
  constructor(nested: NestedArray);
  /** New nested arrays of zeros, empty strings or `false`. */
  constructor(dtype: DType, shape: readonly number[]);
  /** A copy of any array. */
  constructor(source: MultiArray);
  constructor(first: NestedArray | DType | MultiArray, shape?: readonly number[]) {
    super();
    if (typeof first === 'string' || first instanceof MultiArray) {
      const dense =
        typeof first === 'string' ? new MultiArrayImpl(first, shape as number[]) : new MultiArrayImpl(first);
      if (dense.isScalar)
        throw invalidArgument('shape', 'of rank 1 or more; a scalar is a ScalarMultiArray', dense.shape);
      this.dtype = dense.dtype;
      this.shape = dense.shape;
      this.jla = nest(dense.storage, dense.shape);
    } else {
      ({ dtype: this.dtype, shape: this.shape } = measure(first));
      checkRectangular(first, this.shape, 0);
      this.jla = first;
    }
  }

  /** The element at an index; or, for a single number, what lies at it along the first dimension. */
  get(index: Index | number): Value {
    if (typeof index !== 'number') {
      checkIndex(index, this.shape);
      return this.getLeaf(index)[index[this.rank - 1]];
    }
    if (this.rank === 1) return this.get([index]);
    checkIndex([index], [this.shape[0]]);
    return new ArrayMultiArray(this.jla[index] as NestedArray);
  }

  set(index: Index, value: Value): void {
    checkIndex(index, this.shape);
    this.getLeaf(index)[index[this.rank - 1]] = convertValue(value, this.dtype);
  }

  /** The innermost array that holds the element at an index. */
  getLeaf(index: Index): Storage {
    const outer = this.shape.slice(0, -1);
    checkIndex(index, outer);
    return outer.reduce((level, _, dim) => level[index[dim]] as NestedArray, this.jla);
  }
}

function isLevel(value: unknown): value is NestedArray {
  return Array.isArray(value) || isTypedStorage(value);
}

function measure(nested: NestedArray): { dtype: DType; shape: readonly number[] } {
  if (!isLevel(nested)) throw invalidArgument('the argument', 'nested arrays, a dtype or a MultiArray', nested);
  const shape = [nested.length];
  let level = nested;
  for (let inner = level[0]; isLevel(inner); inner = level[0]) {
    level = inner;
    if (shape.push(level.length) > MAX_DEPTH)
      throw new NetcdfError('TOO_LARGE', `arrays nest deeper than ${MAX_DEPTH}`);
  }
  return { dtype: dtypeOfStorage(level), shape: Object.freeze(shape) };
}

function checkRectangular(level: unknown, shape: readonly number[], depth: number): void {
  if (!isLevel(level) || level.length !== shape[depth]) {
    throw invalidArgument(
      `each array at depth ${depth}`,
      `${shape[depth]} long, to fit ${describeValue(shape)}`,
      level,
    );
  }
  if (depth + 1 < shape.length) for (const inner of level) checkRectangular(inner, shape, depth + 1);
}

function nest(storage: Storage, [length, ...inner]: readonly number[]): NestedArray {
  if (inner.length === 0) return storage;
  const size = sizeOf(inner);
  return Array.from({ length }, (_, at) => nest(partOf(storage, at * size, size), inner));
}
