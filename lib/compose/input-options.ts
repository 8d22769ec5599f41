import { invalidArgument } from '../errors.js';
import type { HttpOptions } from '../io/http/options.js';
import type { SourceOptions } from '../io/input/source-options.js';
import type { AccessOptions } from '../io/policy/access-policy.js';
import type { S3Options } from '../io/s3/options.js';

/** How files that are joined are compared. */
export interface JoinOptions {
  /**
   * By how much a coordinate may differ from one file to the next, in its own units; with 0 it must be equal. By default
   * it may differ by the rounding of float32. Labels, such as the numbers of stations, must always be equal.
   */
  readonly gridTolerance?: number;
}

/** How several inputs become one dataset, if not along their time. */
export interface Combination {
  /** The name of a new dimension, which has a place for each input in their order. Their coordinates must agree. */
  readonly join?: string;
  /** Puts the inputs' variables side by side. Inputs that have the same variables are joined first. */
  readonly merge?: boolean;
}

/** The `Combination` among a call's options or in a query, checked. */
export function combinationOf({ join, merge }: Combination): Combination {
  if (join !== undefined && (typeof join !== 'string' || !/^[^\s/]([^/]*[^\s/])?$/.test(join)))
    throw invalidArgument('join', 'the name of a new dimension', join);
  if (merge !== undefined && typeof merge !== 'boolean') throw invalidArgument('merge', 'true or false', merge);
  return { join, merge };
}

/** The `InputOptions` that bear on local files. */
export interface LocalInputOptions
  extends JoinOptions,
    Pick<SourceOptions, 'zipEntry' | 'io'>,
    Pick<AccessOptions, 'allowExternalFiles'> {}

/** How a call that is given locations opens them. All but `credentials` are plain data. */
export interface InputOptions extends LocalInputOptions, HttpOptions, S3Options {}

/** The keys of `LocalInputOptions`. */
export const LOCAL_INPUT_OPTIONS = ['zipEntry', 'gridTolerance', 'io', 'allowExternalFiles'];
/** The keys of `InputOptions`. */
export const INPUT_OPTIONS = [...LOCAL_INPUT_OPTIONS, 'headers', 'timeout', 'retries', 'credentials', 'anonymous'];

/** The `InputOptions` among a call's options or a command's flags, checked. */
export function inputOptionsOf(options: InputOptions = {}): InputOptions {
  const { zipEntry, gridTolerance } = options;
  if (zipEntry !== undefined && typeof zipEntry !== 'string') throw invalidArgument('zipEntry', 'a name', zipEntry);
  if (gridTolerance !== undefined && !(Number.isFinite(gridTolerance) && gridTolerance >= 0))
    throw invalidArgument('gridTolerance', 'a number of 0 or more', gridTolerance);
  const given = Object.entries(options).filter(([key, value]) => value !== undefined && INPUT_OPTIONS.includes(key));
  // The state of a batch depends on the order of these.
  return { zipEntry, gridTolerance, ...Object.fromEntries(given) };
}
