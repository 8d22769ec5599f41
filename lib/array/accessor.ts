import { type ErrorContext, inContext } from '../errors.js';
import { convertValue } from './convert.js';
import type { DType, Storage, Value } from './dtype.js';
import type { MultiArray, MultiArrayImpl } from './index.js';
import { IndexIterator } from './indexing/index-iterator.js';
import type { Index } from './indexing/shape.js';

/**
 * Access to the elements of a multidimensional array. Every method is synchronous.
 * The typed getters and setters convert: they widen freely, and throw on a value out of range.
 */
export interface Accessor {
  /** The element at an index, as its storage holds it. */
  get(index: Index): Value;
  /** The element of an array of booleans. */
  getBoolean(index: Index): boolean;
  /** A string of one character. */
  getChar(index: Index): string;
  /** The element as an `int8`. */
  getByte(index: Index): number;
  /** The element as an `int16`. */
  getShort(index: Index): number;
  /** The element as an `int32`. */
  getInt(index: Index): number;
  /** The element as an `int64`. */
  getLong(index: Index): bigint;
  /** The element as a `float32`. */
  getFloat(index: Index): number;
  /** The element as a `float64`. */
  getDouble(index: Index): number;

  /** Changes the element at an index. */
  set(index: Index, value: Value): void;
  /** Sets an element of an array of booleans. */
  setBoolean(index: Index, value: boolean): void;
  /** Sets an element to a string of one character. */
  setChar(index: Index, value: string): void;
  /** Sets an element to a value that an `int8` can hold. */
  setByte(index: Index, value: number): void;
  /** Sets an element to a value that an `int16` can hold. */
  setShort(index: Index, value: number): void;
  /** Sets an element to a value that an `int32` can hold. */
  setInt(index: Index, value: number): void;
  /** Sets an element to a value that an `int64` can hold. */
  setLong(index: Index, value: bigint | number): void;
  /** Sets an element to a value that a `float32` can hold. */
  setFloat(index: Index, value: number): void;
  /** Sets an element to a value that a `float64` can hold. */
  setDouble(index: Index, value: number): void;

  /** A new array with the box that starts at `origin` and has `shape`. */
  copyout(origin: Index, shape: readonly number[]): MultiArrayImpl;
  /** Writes all of `source` into the box that starts at `origin`. */
  copyin(origin: Index, source: MultiArray): void;
  /** Every element, flat and row-major, in new storage. */
  toArray(): Storage;
  /** A box, converted to the type of `into`: in `into` if it is large enough, else in new storage of its type. */
  toArray<T extends Storage>(into: T, origin?: Index, shape?: readonly number[]): T;
  /** A box, in new storage of its own type. */
  toArray(into: undefined, origin?: Index, shape?: readonly number[]): Storage;
}

/** An `Accessor` whose typed getters and setters, and `copyin`, are built on `get` and `set`. */
export abstract class AbstractAccessor implements Accessor {
  abstract get(index: Index): Value;
  abstract set(index: Index, value: Value): void;
  abstract copyout(origin: Index, shape: readonly number[]): MultiArrayImpl;
  abstract toArray(): Storage;
  abstract toArray<T extends Storage>(into: T, origin?: Index, shape?: readonly number[]): T;
  abstract toArray(into: undefined, origin?: Index, shape?: readonly number[]): Storage;

  /** Copies a box of `shape` from the start of `source` to `origin` in `target`, element by element. */
  static copy(source: Accessor, shape: readonly number[], target: Accessor, origin: Index): void {
    for (const index of new IndexIterator(shape)) {
      target.set(
        index.map((at, dim) => at + origin[dim]),
        source.get(index),
      );
    }
  }

  copyin(origin: Index, source: MultiArray): void {
    AbstractAccessor.copy(source, source.shape, this, origin);
  }

  getBoolean(index: Index): boolean {
    return this.#as('boolean', this.get(index)) as boolean;
  }
  getChar(index: Index): string {
    return String.fromCharCode(this.#as('char', this.get(index)) as number);
  }
  getByte(index: Index): number {
    return this.#as('int8', this.get(index)) as number;
  }
  getShort(index: Index): number {
    return this.#as('int16', this.get(index)) as number;
  }
  getInt(index: Index): number {
    return this.#as('int32', this.get(index)) as number;
  }
  getLong(index: Index): bigint {
    return this.#as('int64', this.get(index)) as bigint;
  }
  getFloat(index: Index): number {
    return this.#as('float32', this.get(index)) as number;
  }
  getDouble(index: Index): number {
    return this.#as('float64', this.get(index)) as number;
  }

  setBoolean(index: Index, value: boolean): void {
    this.set(index, this.#as('boolean', value));
  }
  setChar(index: Index, value: string): void {
    this.set(index, this.#as('char', value));
  }
  setByte(index: Index, value: number): void {
    this.set(index, this.#as('int8', value));
  }
  setShort(index: Index, value: number): void {
    this.set(index, this.#as('int16', value));
  }
  setInt(index: Index, value: number): void {
    this.set(index, this.#as('int32', value));
  }
  setLong(index: Index, value: bigint | number): void {
    this.set(index, this.#as('int64', value));
  }
  setFloat(index: Index, value: number): void {
    this.set(index, this.#as('float32', value));
  }
  setDouble(index: Index, value: number): void {
    this.set(index, this.#as('float64', value));
  }

  /** @internal The file and variable that errors should name. */
  get errorContext(): ErrorContext {
    return {};
  }

  #as(dtype: DType, value: Value): Value {
    try {
      return convertValue(value, dtype);
    } catch (error) {
      throw inContext(error, this.errorContext);
    }
  }
}
