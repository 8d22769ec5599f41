import type { Value } from '../array/dtype.js';

/** Something that only one of two files defines, or that they define differently. */
export interface DefinitionDifference {
  readonly kind: 'group' | 'type' | 'dimension' | 'variable' | 'attribute';
  /** The full name. That of an attribute is `variable:name`, `group:name` or `:name`. */
  readonly name: string;
  /** What differs. `presence` means that only one file has it. */
  readonly aspect: 'presence' | 'length' | 'unlimited' | 'dimensions' | 'type' | 'value';
  /** What the first file has. For `presence` and `unlimited` it is true or false. */
  readonly a: Value;
  /** What the second file has. */
  readonly b: Value;
  /** The line that the command prints. */
  readonly message: string;
}

/** One element at which two variables differ. */
export interface DifferentElement {
  readonly index: readonly number[];
  /** By name, the first file's coordinates there. Times are dates. */
  readonly coordinates: Readonly<Record<string, Value>>;
  /** The first file's physical value, or its date; `null` if it is missing. */
  readonly a: Value | null;
  /** The same of the second file. */
  readonly b: Value | null;
  /** How far two numbers are apart. That of times is in the first file's units. */
  readonly difference?: number;
}

/** The values of a variable that differ. */
export interface ValueDifference {
  readonly kind: 'values';
  /** The variable's full name. */
  readonly name: string;
  /** How many values differ. */
  readonly count: number;
  /** How many there are. */
  readonly size: number;
  /** How many of those that differ are missing in one of the files. */
  readonly missing: number;
  /** The first that differs, in row-major order. */
  readonly first: DifferentElement;
  /** The one that differs most, unless none is a number in both files. */
  readonly largest?: DifferentElement;
  /** The lines that the command prints. */
  readonly message: string;
}

/** One way in which two files differ. */
export type Difference = DefinitionDifference | ValueDifference;
