import { describeValue, invalidArgument, NetcdfError } from '../errors.js';
import { convertValue, convertValues } from './convert.js';
import { checkDType, type DType, isTyped, type Storage, type Value } from './dtype.js';
import { type DenseArray, gatherDense, scatterDense } from './gather.js';
import { checkIndex, checkShape, type Index, sizeOf } from './indexing/shape.js';
import { jsonForm } from './json-form.js';
import { rowMajorStrides } from './layout.js';
import { MultiArray } from './multi-array.js';
import type { ElementOf, IfTyped, StorageOf } from './static-types.js';
import { allocateZeroed, checkStorage, dtypeOfStorage, dtypeWhenStored, isTypedStorage } from './storage.js';
import type { ReadRequest, WriteRequest } from './transfer.js';

type Shape = readonly number[];

/** An array in memory, over flat row-major storage. */
export class MultiArrayImpl<S extends Storage = Storage> extends MultiArray<S> {
  readonly dtype: DType;
  readonly shape: Shape;
  /** The elements themselves, not a copy. */
  readonly storage: StorageOf<S>;

  /** A new array of zeros, empty strings or `false`. */
  constructor(dtype: DType, shape: Shape);
  /**
   * An array over a typed array, which it does not copy.
   * @param dtype - needed where the storage does not tell, as for `char`
   */
  constructor(shape: Shape, storage: IfTyped<S>, dtype?: DType);
  /**
   * An array over any storage. An ordinary array of numbers is copied into a typed one.
   */
  constructor(shape: Shape, storage: Storage, dtype?: DType);
  /** The same, with the strides that `numberOfElements` gave for the shape. */
  constructor(shape: Shape, products: Shape, storage: Storage);
  /** A copy of any array; or, for the structured clone of a `MultiArrayImpl`, that array again over the same storage. */
  constructor(source: MultiArray | DenseArray);
  constructor(first: DType | Shape | MultiArray | DenseArray, second?: Shape | Storage, third?: DType | Storage) {
    super();
    const { dtype, shape, storage } = partsOf(first, second, third);
    this.dtype = dtype;
    this.shape = shape;
    this.storage = storage as StorageOf<S>;
  }

  /** How many elements a shape has. `products`, if given, receives the stride of each dimension. */
  static numberOfElements(shape: Shape, products?: number[]): number {
    if (products) Object.assign(products, rowMajorStrides(shape, 1));
    return sizeOf(checkShape(shape));
  }

  /** `storage` if it holds `length` elements, else new storage of its type, or of `dtype` if there is none. */
  static fixDest(storage: Storage | undefined, length: number, dtype: DType): Storage {
    if (storage && storage.length >= length) return storage;
    return allocateZeroed(storage ? dtypeWhenStored(dtype, storage) : checkDType(dtype), length);
  }

  /** Pass this to `postMessage` beside the array to move it to a worker without a copy. */
  get transferList(): ArrayBuffer[] {
    const { storage } = this;
    return isTypedStorage(storage) && storage.buffer instanceof ArrayBuffer ? [storage.buffer] : [];
  }

  /** Where an index lies in `storage`. */
  indexMap(index: Index): number {
    const { shape } = this;
    checkIndex(index, shape);
    let offset = 0;
    for (let dim = 0; dim < shape.length; dim++) offset = offset * shape[dim] + index[dim];
    if (offset >= this.storage.length) throw new NetcdfError('CLOSED', 'the storage has been transferred or shrunk');
    return offset;
  }

  get<Assumed extends Value = number>(index: Index): ElementOf<S, Assumed>;
  get(index: Index): Value {
    return this.storage[this.indexMap(index)];
  }

  set(index: Index, value: Value): void {
    this.storage[this.indexMap(index)] = convertValue(value, this.dtype);
  }

  /** A copy with storage of its own. */
  clone(): MultiArrayImpl<S> {
    return new MultiArrayImpl<S>(this);
  }

  /** For `JSON.stringify`, which refuses a `bigint`: one that no number can hold exactly becomes text. */
  toJSON(): { dtype: DType; shape: Shape; storage: unknown } {
    const { dtype, shape, storage } = this;
    return {
      dtype,
      shape,
      storage: dtype.endsWith('int64') ? Array.from<unknown, unknown>(storage, jsonForm) : storage,
    };
  }

  /** @internal */
  override gatherSync(request: ReadRequest): void {
    gatherDense(this, request);
  }

  /** @internal */
  override scatterSync(request: WriteRequest): void {
    scatterDense(this, request);
  }
}

function partsOf(first: unknown, second: unknown, third: unknown): DenseArray {
  if (typeof first === 'string') {
    const shape = checkShape(second);
    return { dtype: checkDType(first), shape, storage: allocateZeroed(first as DType, sizeOf(shape)) };
  }
  if (first instanceof MultiArray)
    return { dtype: first.dtype, shape: checkShape(first.shape), storage: first.toArray() };
  if (second === undefined && typeof first === 'object' && first !== null && 'storage' in first) {
    const { shape, storage, dtype } = first as DenseArray;
    return over(checkShape(shape), storage, dtype);
  }
  const shape = checkShape(first);
  if (typeof third !== 'object') return over(shape, second, third);
  if (String(second) !== String(rowMajorStrides(shape, 1))) {
    throw invalidArgument('products', `the row-major strides of ${describeValue(shape)}`, second);
  }
  return over(shape, third, undefined);
}

function over(shape: Shape, given: unknown, named: unknown): DenseArray {
  const values = checkStorage('storage', given);
  if (values.length < sizeOf(shape)) {
    const reason = `storage of ${values.length} values is too small for shape ${describeValue(shape)}`;
    throw new NetcdfError('INVALID_ARGUMENT', reason);
  }
  const dtype = named === undefined ? dtypeOfStorage(values) : checkDType(named);
  if (!isTypedStorage(values)) return { dtype, shape, storage: isTyped(dtype) ? convertValues(values, dtype) : values };
  if (dtypeWhenStored(dtype, values) !== dtype) throw invalidArgument('storage', `storage for ${dtype}`, values);
  return { dtype, shape, storage: values };
}
