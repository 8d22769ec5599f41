import { INPUT_OPTIONS, type InputOptions } from '../compose/input-options.js';
import { invalidArgument } from '../errors.js';
import { checkOptions, checkSwitches } from '../options.js';

/** How `append` treats its inputs. The options for URLs and buckets serve the archive too. */
export interface AppendFilesOptions extends InputOptions {
  /** Leaves out the records whose times the archive has already, so that a job can run twice. */
  readonly skipExisting?: boolean;
  /** Starts the archive as a copy of the inputs, if there is none yet. */
  readonly create?: boolean;
  /** Leaves out the inputs' record variables that the archive lacks, which are otherwise refused. */
  readonly dropExtra?: boolean;
  /** The dimension to append along. By default it is the unlimited one, and in Zarr that of time. */
  readonly dimension?: string;
  /** Is told how many of the new records have been written, of how many. */
  readonly onProgress?: (done: number, total: number) => void;
  readonly onWarning?: (message: string) => void;
  readonly signal?: AbortSignal;
}

/** What `append` has done, in records. */
export interface AppendSummary {
  readonly appended: number;
  /** Those that were there already. */
  readonly skipped: number;
  /** How many the archive has now. */
  readonly length: number;
}

const SWITCHES = ['skipExisting', 'create', 'dropExtra'] as const;

/** Throws for an option that is unknown, or has the wrong form. */
export function checkAppendOptions(options: AppendFilesOptions): void {
  checkOptions(options, [...SWITCHES, 'dimension', 'onProgress', 'onWarning', 'signal', ...INPUT_OPTIONS]);
  checkSwitches(options, SWITCHES);
  if (typeof (options.dimension ?? '') !== 'string') throw invalidArgument('dimension', 'a name', options.dimension);
}
