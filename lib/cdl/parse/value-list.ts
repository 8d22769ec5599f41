import { type DType, isTyped, type Storage, storageClass, type Value } from '../../array/dtype.js';
import { allocate } from '../../array/storage.js';

const FIRST_CAPACITY = 8;

/** A list of values that grows, kept in a typed array where the type has one. */
export class ValueList {
  length = 0;
  private storage: Storage;
  private capacity: number;

  constructor(private readonly dtype: DType) {
    this.storage = isTyped(dtype) ? new (storageClass(dtype))(FIRST_CAPACITY) : [];
    this.capacity = isTyped(dtype) ? FIRST_CAPACITY : Infinity;
  }

  /** Adds a value of the list's type. */
  push(value: Value): void {
    if (this.length === this.capacity) this.reserve(this.length + 1);
    (this.storage as Value[])[this.length++] = value;
  }

  /** Adds bytes to a list of characters. */
  pushBytes(bytes: Uint8Array): void {
    this.reserve(this.length + bytes.length);
    (this.storage as Uint8Array).set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Repeats a character until the list has the length. */
  padTo(length: number, value: Value): void {
    this.reserve(length);
    (this.storage as Value[]).fill(value, this.length, length);
    this.length = Math.max(this.length, length);
  }

  /** The values. A long list is not copied. */
  finish(): Storage {
    const { storage, length } = this;
    if (Array.isArray(storage)) return storage;
    return length < 2 ** 16 ? storage.slice(0, length) : storage.subarray(0, length);
  }

  private reserve(length: number): void {
    if (length <= this.capacity || !isTyped(this.dtype)) return;
    this.capacity = Math.max(length, 2 * this.capacity);
    const larger = new (storageClass(this.dtype))(this.capacity);
    (larger as Uint8Array).set(this.storage as Uint8Array);
    this.storage = larger;
  }
}

/** The values, followed by as many of `fill` as it takes to reach `length`. */
export function padded(dtype: DType, values: ArrayLike<Value>, length: number, fill: Value): Storage {
  const storage = allocate(dtype, length) as Value[];
  for (let at = 0; at < values.length; at++) storage[at] = values[at];
  return storage.fill(fill, values.length);
}
