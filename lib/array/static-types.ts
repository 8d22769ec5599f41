// What the compiler knows of an array's elements. None of this exists at run time.
import type { DType, Storage, StorageByDType, TypedStorage, Value } from './dtype.js';

// What is not exported is an alias without symbols, which the compiler can write out in a user's own declarations.
type FromFile = Value[] & { readonly onlyTheFileKnows: true };

/**
 * The type argument of an array whose `dtype` only its file knows, such as a variable that is looked up by name. The
 * compiler takes the elements for numbers, as most are. Nothing checks that: `ofType` does.
 */
export type UnknownStorage = Storage | FromFile;

type Visitor<Result> = (value: number, index: number) => Result;

/** What every storage has, as it is for numbers. */
type Numbers = {
  [index: number]: number;
  [Symbol.iterator](): IterableIterator<number>;
  forEach(visit: Visitor<void>): void;
  map(convert: Visitor<number>): AssumedNumbers;
  filter(test: Visitor<unknown>): AssumedNumbers;
  some(test: Visitor<unknown>): boolean;
  every(test: Visitor<unknown>): boolean;
  reduce(add: (total: number, value: number, index: number) => number): number;
  reduce<T>(add: (total: T, value: number, index: number) => T, start: T): T;
};

/** These go before the storage's own methods, which would otherwise match the same calls first. */
type PartsOfNumbers = {
  at(index: number): number | undefined;
  slice(start?: number, end?: number): AssumedNumbers;
};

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

/** A `Buffer` stands for no type of storage, since new storage in its likeness is a plain `Uint8Array`. */
type BufferLike = { toJSON(): unknown };

/** `S` if it is a typed array, and no `Buffer`. */
export type IfTyped<S> = S & (S extends BufferLike ? never : S extends TypedStorage ? unknown : never);

/** The type argument of what a read with these options gives. */
export type ResultOf<S extends Storage, Options> = Options extends { readonly into: infer Into extends TypedStorage }
  ? Into extends BufferLike
    ? Uint8Array
    : Into
  : Options extends { readonly dtype: infer D extends DType }
    ? DType extends D
      ? Converted<S>
      : StorageFor<D>
    : keyof Options & ('into' | 'dtype') extends never
      ? S
      : Converted<S>;

/** The type argument after a conversion to a type that the compiler does not know. */
type Converted<S extends Storage> = S extends FromFile ? UnknownStorage : Storage;

/** Options whose own type is kept for `ResultOf`, and which have no key that `Known` lacks. */
export type Exactly<Options, Known> = Options & Record<Exclude<keyof Options, keyof Known>, never>;

/** The options of a call that gives none. */
export type NoOptions = Record<never, never>;
