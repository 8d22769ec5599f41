import type { Subset } from '../analysis/subset.js';
import { type InputOptions, inputOptionsOf } from '../compose/input-options.js';
import type { DatasetOptions, NetcdfDataset } from '../dataset/netcdf-dataset.js';
import type { AnalysisQuery } from '../dataset/query.js';
import { QueryInputs } from '../dataset/query-inputs.js';
import type { Location } from '../io/location.js';
import { checkDistinct } from '../io/output/pending-file.js';
import type { LocationCheck } from '../io/policy/access-policy.js';
import { exceptOutput } from '../io/policy/rules.js';
import { ancestorsOf } from '../labelled/computed.js';
import type { LabelledArray } from '../labelled/labelled-array.js';
import { run } from '../steps.js';

/** How the inputs of an output are opened. */
interface AnswerOptions extends InputOptions, LocationCheck, Pick<DatasetOptions, 'onWarning' | 'signal'> {
  /** Left out for a stream. It is refused if a list, a glob, an NcML document or the query names it. */
  readonly output?: string;
}

/** Opens what a query needs, has `use` work on its answer, and closes all that it has opened. */
export async function withAnswer(
  input: Location | readonly Location[] | NetcdfDataset,
  query: AnalysisQuery,
  options: AnswerOptions,
  use: (subsets: readonly Subset[], dataset: NetcdfDataset) => Promise<void>,
): Promise<void> {
  const { output, signal, onWarning, checkRedirects } = options;
  const checkLocation = output === undefined ? options.checkLocation : exceptOutput(output, options.checkLocation);
  const inputs = new QueryInputs({ ...inputOptionsOf(options), signal, onWarning, checkLocation, checkRedirects });
  try {
    const { subsets, dataset } = await run(inputs.answer(input, query), signal);
    if (output !== undefined) checkDistinct(dataset.location, output);
    await use(subsets, dataset);
  } finally {
    inputs.close();
  }
}

/** Refuses an output that would replace a file from which the subsets are read. */
export function checkNotAmongSources(subsets: readonly LabelledArray[], output: string): void {
  for (const file of new Set(ancestorsOf(subsets).map(({ parts }) => parts.variable?.group?.file)))
    if (file) checkDistinct(file.location, output);
}
