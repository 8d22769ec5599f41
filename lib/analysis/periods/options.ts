import { invalidArgument, NetcdfError, optionName } from '../../errors.js';
import { CYCLES, type CycleName, PERIODS, type PeriodName } from '../../time/periods.js';

export { CYCLES, type CycleName, PERIODS, type PeriodName };

/** How a reduction groups the steps of time. */
export interface PeriodOptions {
  /** Keeps the time dimension, with a step for each hour, day, month, season or year that has values. */
  readonly by?: PeriodName;
  /** Keeps the time dimension, with a step for all Januaries together, and so on. */
  readonly climatology?: CycleName;
  /**
   * Leaves out each period of which the steps cover less than this share, from 0 to 1. The result gains the coordinate
   * `coverage`, so 0 only shows the shares, and 1 keeps only whole periods.
   */
  readonly minCoverage?: number;
}

/** The keys of `PeriodOptions`. */
export const PERIOD_OPTIONS = ['by', 'climatology', 'minCoverage'] as const;

/** Whether the steps of time are to be grouped. */
export function isPeriodic({ by, climatology }: PeriodOptions): boolean {
  return by !== undefined || climatology !== undefined;
}

/** Throws unless the options name one way to group steps, or none. */
export function checkPeriodOptions(options: PeriodOptions): void {
  const { by, climatology, minCoverage } = options;
  const either = `${optionName('by')} or ${optionName('climatology')}`;
  if (by !== undefined && !PERIODS.includes(by)) throw invalidArgument('by', `one of ${PERIODS.join(', ')}`, by);
  if (climatology !== undefined && !CYCLES.includes(climatology))
    throw invalidArgument('climatology', `one of ${CYCLES.join(', ')}`, climatology);
  if (by && climatology)
    throw new NetcdfError('INVALID_ARGUMENT', `one reduction takes ${either}; to use both, reduce twice`);
  if (minCoverage === undefined) return;
  if (typeof minCoverage !== 'number' || !(minCoverage >= 0 && minCoverage <= 1))
    throw invalidArgument('minCoverage', 'a number from 0 to 1', minCoverage);
  if (!isPeriodic(options)) throw new NetcdfError('INVALID_ARGUMENT', `${optionName('minCoverage')} needs ${either}`);
}
