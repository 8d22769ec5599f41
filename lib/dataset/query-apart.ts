// Inputs that do not fit together as they are may do so once each has been selected from, regridded or reduced.
import { joinParts } from '../analysis/combine/join.js';
import { sideBySide } from '../analysis/combine/side-by-side.js';
import { Subset } from '../analysis/subset.js';
import { addSeries, type Series, seriesOf } from '../compose/join/merge.js';
import { NetcdfError } from '../errors.js';
import { FileList } from '../file/open/file-list.js';
import { isFolderDataset } from '../file/open/recognise.js';
import { openDataset } from '../file/open-dataset.js';
import type { Location } from '../io/location.js';
import { LabelledArray } from '../labelled/labelled-array.js';
import type { Steps } from '../steps.js';
import { type DatasetOptions, NetcdfDataset } from './netcdf-dataset.js';
import { type AnalysisQuery, reductionsIn } from './query.js';
import { reduceAll, weightNamesOf } from './reduce-all.js';
import { beforeReductions, type Sources, subsetsFor } from './run-query.js';

/** All of them stay open together. */
const MAX_INPUTS = 256;

/**
 * The inputs that are opened apart: each file of a join, or the files of a merge that hold the same variables.
 * @param misfit - is thrown if there is only one, or too many
 */
export function* partsOf(
  input: Location | readonly Location[],
  { join, merge }: AnalysisQuery,
  options: DatasetOptions,
  misfit: NetcdfError,
): Steps<readonly Location[][]> {
  const { files } = yield* FileList.expand(input, (folder) => isFolderDataset(folder, options), options);
  const series: Series<Location>[] = [];
  for (const location of merge ? files : []) {
    const dataset = yield* openDataset(new NetcdfDataset(options), location, options, { joins: true });
    try {
      addSeries(series, yield* seriesOf(dataset, location), join);
    } finally {
      dataset.close();
    }
  }
  const parts = merge ? series.map(({ members }) => members) : files.map((file) => [file]);
  if (parts.length > MAX_INPUTS || (merge && parts.length < 2)) throw misfit;
  return parts;
}

/**
 * Answers a query for each dataset, and then joins or merges the results.
 * @param misfit - why the datasets themselves could not be, which is the error if the results cannot either
 */
export function* answerApart(sources: Sources, query: AnalysisQuery, misfit: NetcdfError): Steps<Subset[]> {
  const fitting = function* <T>(work: Steps<T>): Steps<T> {
    try {
      return yield* work;
    } catch (error) {
      throw error instanceof NetcdfError && error.code === 'TYPE_MISMATCH' && !changesGrid(query) ? misfit : error;
    }
  };
  const { join } = query;
  if (join === undefined || query.merge) return yield* fitting(merged(sources, query));

  const reductions = reductionsIn(query);
  const across = reductions.findIndex(({ over }) => over?.includes(join));
  const [own, shared] = across < 0 ? [reductions, []] : [reductions.slice(0, across), reductions.slice(across)];
  const answers: (readonly LabelledArray[])[] = [];
  const weights: ReadonlyMap<string, LabelledArray>[] = [];
  for (const dataset of sources.datasets) {
    const answer = yield* beforeReductions({ ...sources, datasets: [dataset] }, query);
    answers.push(yield* reduceAll(answer.subsets, own, answer));
    weights.push(answer.weights);
  }
  const joined = function* (members: readonly LabelledArray[]) {
    return new LabelledArray(yield* fitting(joinParts(members, join, {})));
  };
  const subsets: LabelledArray[] = [];
  for (const n of answers[0].keys()) subsets.push(yield* joined(answers.map((answer) => answer[n])));
  const joinedWeights = new Map<string, LabelledArray>();
  for (const name of weightNamesOf(shared))
    joinedWeights.set(name, yield* joined(weights.flatMap((each) => each.get(name) ?? [])));
  const results = yield* reduceAll(subsets, shared, { weights: joinedWeights, joined: join });
  return results.map(({ parts }) => new Subset(parts));
}

function* merged(sources: Sources, query: AnalysisQuery): Steps<Subset[]> {
  return yield* sideBySide(yield* subsetsFor(sources, query));
}

function changesGrid({ sel, isel, points, regrid, reduce }: AnalysisQuery): boolean {
  return [sel, isel, points, regrid, reduce].some((step) => step !== undefined);
}
