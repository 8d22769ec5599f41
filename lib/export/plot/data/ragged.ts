import { sorted } from '../../../array/indexing/number-lists.js';
import { numbersOf } from '../../../array/read-steps.js';
import { featureTypeOf } from '../../../cf/feature-type.js';
import type { LabelledArray, Ragged } from '../../../labelled/labelled-array.js';
import { ancestorsOf, ownersAlong } from '../../../observations/ragged.js';
import type { Steps } from '../../../steps.js';

/** Whether no station or profile has more than one element. */
export function* hasOneEach({ owners, instances }: Ragged): Steps<boolean> {
  if (owners.values.size > instances.size) return false;
  const { keys } = yield* sorted(yield* numbersOf(owners.values));
  return keys.every((key, n) => key !== keys[n - 1]);
}

/** What the elements of a ragged array are grouped by: their instances, or at one level of stations' profiles, the stations. */
export function* groupingOf(subset: LabelledArray): Steps<Ragged | undefined> {
  const { ragged, variable } = subset.parts;
  const stations = ragged?.instances.parts.ragged?.instances;
  if (!ragged || !stations || featureTypeOf(variable) !== 'timeSeriesProfile' || !(yield* hasOneEach(ragged)))
    return ragged;
  return { owners: ownersAlong(ragged.owners.dimensions[0], yield* ancestorsOf(subset, 2)), instances: stations };
}
