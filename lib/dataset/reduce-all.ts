import { isPeriodic } from '../analysis/periods/options.js';
import { parseWeights, type QueryReduction, type ReduceOptions } from '../analysis/reduce/options.js';
import { reduceParts } from '../analysis/reduce/reduce.js';
import { LabelledArray } from '../labelled/labelled-array.js';
import { instanceLevelsOf } from '../observations/instances.js';
import { pause, type Steps } from '../steps.js';
import { appliesAmong } from './applies.js';

/** What the reductions of a query need beside their own options. */
interface Setting {
  /** The variables that they name as weights. */
  readonly weights: ReadonlyMap<string, LabelledArray>;
  /** The dimension that the inputs are joined along. It comes after the reductions, unless they name it. */
  readonly joined?: string;
}

/** The variables that some reductions name as weights. */
export function weightNamesOf(reductions: readonly QueryReduction[]): string[] {
  const names = new Set(reductions.flatMap(({ weights }) => parseWeights<string>(weights)));
  return [...names].filter((name) => name !== 'area' && name !== 'time');
}

/** Puts each subset through the reductions. What only others have, such as a time or a place, is left out of its own. */
export function* reduceAll(
  given: readonly LabelledArray[],
  reductions: readonly QueryReduction[],
  setting: Setting,
): Steps<readonly LabelledArray[]> {
  let subsets = given;
  for (const reduction of reductions) {
    const appliesTo = appliesAmong(subsets);
    const reduced: LabelledArray[] = [];
    for (const [n, subset] of subsets.entries()) {
      const options = optionsFor(subset, reduction, (name) => appliesTo(n, name), setting);
      reduced.push(new LabelledArray(yield* reduceParts(subset, reduction.statistic, options)));
      yield* pause();
    }
    subsets = reduced;
  }
  return subsets;
}

function optionsFor(
  subset: LabelledArray,
  reduction: QueryReduction,
  applies: (name: string) => boolean,
  setting: Setting,
): ReduceOptions {
  const { by, climatology, minCoverage, regions } = reduction;
  const named = reduction.over ?? (isPeriodic(reduction) || regions ? [] : allBut(setting.joined, subset));
  const weights = parseWeights<string>(reduction.weights).flatMap<string | LabelledArray>(
    (name) => setting.weights.get(name) ?? (applies(name) ? name : []),
  );
  return {
    over: named?.filter(applies),
    ...(applies('time') && { by, climatology, minCoverage }),
    ...(regions && applies('area') && { regions }),
    ...(weights.length > 0 && { weights }),
  };
}

/** Nothing, which stands for all dimensions, unless one of them is to stay. */
function allBut(kept: string | undefined, subset: LabelledArray): string[] | undefined {
  if (kept === undefined || !subset.findDimension(kept)) return undefined;
  const dimensions = [subset, ...instanceLevelsOf(subset)].flatMap((level) => level.dimensions);
  return dimensions.map(({ name }) => name).filter((name) => name !== kept);
}
