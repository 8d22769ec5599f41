import { INPUT_OPTIONS, type InputOptions } from '../compose/input-options.js';
import { invalidArgument, NetcdfError, optionName } from '../errors.js';
import { checkNames, checkOptions, checkSwitches } from '../options.js';

/** What `diff` lets pass, and how it opens the files. */
export interface DiffOptions extends InputOptions {
  /** By how much two values may differ, in their own units. It does not apply to attributes. */
  readonly tolerance?: number;
  /** The same as a share of the larger of the two. Values pass if they meet either tolerance. */
  readonly relativeTolerance?: number;
  /** Attributes to leave out: `history` of any owner, `t:units`, or `:title` of the root. `*` stands for any text. */
  readonly ignore?: readonly string[];
  /** Compares only these variables and their dimensions, and no global attributes. */
  readonly variables?: readonly string[];
  /** Lets variables differ in how they are stored: in their type, packing, fill value and epoch. */
  readonly decoded?: boolean;
  /** Compares values as they are stored: not unpacked, and none missing. */
  readonly raw?: boolean;
  /** Is told how many bytes of values have been compared, of how many. */
  readonly onProgress?: (done: number, total: number) => void;
  readonly onWarning?: (message: string) => void;
  readonly signal?: AbortSignal;
}

const OWN = ['tolerance', 'relativeTolerance', 'ignore', 'variables', 'decoded', 'raw'];

/** Throws for an option that is unknown, or has the wrong form. */
export function checkDiffOptions(options: DiffOptions): void {
  checkOptions(options, [...OWN, 'onProgress', 'onWarning', 'signal', ...INPUT_OPTIONS]);
  checkSwitches(options, ['decoded', 'raw']);
  for (const name of ['tolerance', 'relativeTolerance'] as const) {
    const value = options[name] ?? 0;
    if (typeof value !== 'number' || !(value >= 0)) throw invalidArgument(name, 'a number of 0 or more', value);
  }
  for (const name of ['ignore', 'variables'] as const) checkNames(name, options[name] ?? []);
  if (options.decoded && options.raw)
    throw new NetcdfError('INVALID_ARGUMENT', `choose one of ${optionName('decoded')} and ${optionName('raw')}`);
}
