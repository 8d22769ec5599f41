import { invalidArgument } from '../errors.js';
import type { SourceOptions } from '../io/input/source-options.js';

/** How files that are joined are compared. */
export interface JoinOptions {
  /**
   * By how much a coordinate may differ from one file to the next, in its own units; with 0 it must be equal. By default
   * it may differ by the rounding of float32. Labels, such as the numbers of stations, must always be equal.
   */
  readonly gridTolerance?: number;
}

/** How a call that is given locations opens them. These are plain data, so that a batch or a queue can carry them. */
export interface InputOptions extends JoinOptions, Pick<SourceOptions, 'zipEntry' | 'io'> {}

/** The keys of `InputOptions`. */
export const INPUT_OPTIONS = ['zipEntry', 'gridTolerance', 'io'];

/** The `InputOptions` among a call's options or a command's flags, checked. */
export function inputOptionsOf({ zipEntry, gridTolerance, io }: InputOptions = {}): InputOptions {
  if (zipEntry !== undefined && typeof zipEntry !== 'string') throw invalidArgument('zipEntry', 'a name', zipEntry);
  if (gridTolerance !== undefined && !(Number.isFinite(gridTolerance) && gridTolerance >= 0))
    throw invalidArgument('gridTolerance', 'a number of 0 or more', gridTolerance);
  return { zipEntry, gridTolerance, ...(io === undefined ? {} : { io }) };
}
