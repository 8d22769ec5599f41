import type { DatasetVariable } from '../cf/dataset-variable.js';
import { asComputed } from '../labelled/computed.js';
import { labelledArrayOf } from '../labelled/from-variable.js';
import { LabelledArray, type Statistic } from '../labelled/labelled-array.js';
import { run, runSync } from '../steps.js';
import type { ReduceOptions } from './reduce/options.js';
import { reduceParts } from './reduce/reduce.js';

/** A lazy view of a variable, or of part of one, that knows its dimensions and carries its coordinates. */
export class Subset extends LabelledArray {
  /** A lazy view of a statistic of the values that are not missing. Reading it runs the reduction, block by block. */
  reduce(statistic: Statistic, options: ReduceOptions = {}): Subset {
    return new Subset(asComputed(runSync(reduceParts(this, statistic, options))));
  }

  /** `reduce`, for a source whose times can only be awaited. */
  async reduceAsync(
    statistic: Statistic,
    { signal, ...options }: ReduceOptions & { signal?: AbortSignal } = {},
  ): Promise<Subset> {
    return new Subset(asComputed(await run(reduceParts(this, statistic, options), signal)));
  }
}

/** All of a variable. Nothing is read. */
export function subsetOf(variable: DatasetVariable): Subset {
  return new Subset(labelledArrayOf(variable).parts);
}
