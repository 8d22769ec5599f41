// What the compiler knows of an array's elements. None of this exists at run time.
import type { DType, Storage, StorageByDType, TypedDType, TypedStorage, Value } from './dtype.js';

declare const FROM_FILE: unique symbol;
type FromFile = Value[] & { readonly [FROM_FILE]: true };

/**
 * The type argument of an array whose `dtype` only its file knows, such as a variable that is looked up by name. The
 * compiler takes the elements for numbers, as most are. Nothing checks that: `ofType` does.
 */
export type UnknownStorage = Storage | FromFile;

type Visitor<Result> = (value: number, index: number) => Result;

/** What every storage has, as it is for numbers. */
interface Numbers {
  [index: number]: number;
  [Symbol.iterator](): IterableIterator<number>;
  forEach(visit: Visitor<void>): void;
  map(convert: Visitor<number>): AssumedNumbers;
  filter(test: Visitor<unknown>): AssumedNumbers;
  some(test: Visitor<unknown>): boolean;
  every(test: Visitor<unknown>): boolean;
  reduce(add: (total: number, value: number, index: number) => number): number;
  reduce<T>(add: (total: T, value: number, index: number) => T, start: T): T;
}

/** These go before the storage's own methods, which would otherwise match the same calls first. */
interface PartsOfNumbers {
  at(index: number): number | undefined;
  slice(start?: number, end?: number): AssumedNumbers;
}

/** Storage of any kind, whose elements the compiler takes for numbers. It can be cast to the storage that it is. */
export type AssumedNumbers = PartsOfNumbers & Storage & Numbers;

/** The storage of an array whose type argument is `S`. */
export type StorageOf<S extends Storage> = [Extract<S, FromFile>] extends [never] ? S : AssumedNumbers;

/** An element of an array whose type argument is `S`. Where only the file knows, it is what the caller takes it for. */
export type ElementOf<S extends Storage, Assumed = number> = [Extract<S, FromFile>] extends [never]
  ? S[number]
  : Assumed;

/** The type argument of an array of `D`. */
export type StorageFor<D extends DType> = 'object' extends D ? Storage : StorageByDType[D];

/** `S` if it is a typed array. A `Buffer` does not count, since new storage of its type is a plain `Uint8Array`. */
export type IfTyped<S> = S & (S extends TypedStorage & { readonly toJSON?: undefined } ? unknown : never);

/** The type argument of what a read with these options gives. */
export type ResultOf<S extends Storage, Options> = Options extends { readonly into: infer Into extends TypedStorage }
  ? StorageByDType[DTypeOf<Into>]
  : Options extends { readonly dtype: infer D extends DType }
    ? DType extends D
      ? Converted<S>
      : StorageFor<D>
    : keyof Options & ('into' | 'dtype') extends never
      ? S
      : Converted<S>;

/** The type argument after a conversion to a type that the compiler does not know. */
type Converted<S extends Storage> = S extends FromFile ? UnknownStorage : Storage;

type DTypeOf<S> = { [D in TypedDType]: S extends StorageByDType[D] ? D : never }[TypedDType];

/** Options whose own type is kept for `ResultOf`, and which have no key that `Known` lacks. */
export type Exactly<Options, Known> = Options & Record<Exclude<keyof Options, keyof Known>, never>;

/** The options of a call that gives none. */
export type NoOptions = Record<never, never>;
