import { gridVariableOf } from '../analysis/regrid/grid-variable.js';
import type { Subset } from '../analysis/subset.js';
import { isMisfit } from '../compose/join/misfit.js';
import { NetcdfError, optionName } from '../errors.js';
import { openDataset } from '../file/open-dataset.js';
import { statsOf } from '../io/local/file-stats.js';
import { fullLocation, type Location } from '../io/location.js';
import { AccessPolicy } from '../io/policy/access-policy.js';
import type { Steps } from '../steps.js';
import { type DatasetOptions, NetcdfDataset } from './netcdf-dataset.js';
import type { AnalysisQuery } from './query.js';
import { answerApart, partsOf } from './query-apart.js';
import { filesNamedBy, gridFileOf } from './query-files.js';
import { type Sources, subsetsFor } from './run-query.js';

/** The results of a query, and the dataset whose global attributes go with them. */
export interface Answer {
  readonly subsets: readonly Subset[];
  readonly dataset: NetcdfDataset;
}

/** Opens all that a query reads, and holds it for as long as the results are in use. */
export class QueryInputs {
  readonly #options: DatasetOptions;
  readonly #closers: (() => void)[] = [];

  constructor(options: DatasetOptions) {
    this.#options = options;
  }

  *answer(input: Location | readonly Location[] | NetcdfDataset, query: AnalysisQuery): Steps<Answer> {
    const { join, merge } = query;
    this.#checkNamedFiles(query);
    const grid = yield* this.#gridOf(query);
    let dataset: NetcdfDataset;
    if (input instanceof NetcdfDataset) dataset = this.#borrow(input, query);
    else {
      try {
        dataset = yield* this.#open(input, { join, merge });
      } catch (error) {
        if ((join === undefined && !merge) || !isMisfit(error)) throw error;
        const datasets: NetcdfDataset[] = [];
        for (const files of yield* partsOf(input, query, this.#options, error))
          datasets.push(yield* files.length > 1 ? this.#open(files, { join }) : this.#open(files[0]));
        return { subsets: yield* answerApart({ datasets, grid }, query, error), dataset: datasets[0] };
      }
    }
    return { subsets: yield* subsetsFor({ datasets: [dataset], grid }, query), dataset };
  }

  close(): void {
    for (const close of this.#closers.splice(0)) close();
  }

  *#open(input: Location | readonly Location[], own: DatasetOptions = {}): Steps<NetcdfDataset> {
    const options = { ...this.#options, ...own };
    const dataset = yield* openDataset(new NetcdfDataset(options), input, options, { joins: true });
    this.#closers.push(() => dataset.close());
    return dataset;
  }

  #borrow(dataset: NetcdfDataset, { join, merge }: AnalysisQuery): NetcdfDataset {
    if (merge || join !== undefined) {
      const reason = `the dataset is open already; give ${optionName(merge ? 'merge' : 'join')} to NetcdfDataset.open`;
      throw new NetcdfError('INVALID_ARGUMENT', reason, { location: dataset.location });
    }
    this.#closers.push(dataset.watchWarnings(this.#options.onWarning));
    return dataset;
  }

  /** Regions are read by the step that needs them, which knows of no policy. */
  #checkNamedFiles(query: AnalysisQuery): void {
    const policy = new AccessPolicy(this.#options);
    const isAbsentPart = (file: string) => /\.(dbf|prj|cpg)$/i.test(file) && !statsOf(file);
    for (const file of filesNamedBy({ ...query, regrid: undefined }))
      if (policy.checksLocations && !isAbsentPart(file)) policy.check(fullLocation(file));
  }

  *#gridOf(query: AnalysisQuery): Steps<Sources['grid']> {
    const location = gridFileOf(query);
    if (location === undefined) return undefined;
    return gridVariableOf((yield* this.#open(location, { zipEntry: undefined })).variables);
  }
}
