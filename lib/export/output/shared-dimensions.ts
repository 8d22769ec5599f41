import type { Subset } from '../../analysis/subset.js';
import { NetcdfError } from '../../errors.js';
import type { SubsetDimension } from '../../labelled/labelled-array.js';

/** The dimensions of the subset that has the most, then those that others add. Namesakes must agree. */
export function sharedDimensions(subsets: readonly Subset[]): SubsetDimension[] {
  const found = new Map<string, { dimension: SubsetDimension; owner: Subset }>();
  for (const subset of subsets.toSorted((a, b) => b.rank - a.rank)) {
    for (const dimension of subset.dimensions) {
      const earlier = found.get(dimension.name);
      if (!earlier) found.set(dimension.name, { dimension, owner: subset });
      const isLabelled = [subset, earlier?.owner].every((each) => each?.coordinateOf(dimension.name));
      const difference = earlier && differenceOf(dimension, earlier.dimension, earlier.owner.name, isLabelled);
      if (difference) throw new NetcdfError('INVALID_RANGE', `${difference}; extract them apart`, subset.errorContext);
    }
  }
  return [...found.values()].map(({ dimension }) => dimension);
}

/**
 * What keeps two dimensions of one name from being one.
 * @param isLabelled - whether both have coordinates, which say more than the indexes in two files do
 */
function differenceOf(
  own: SubsetDimension,
  other: SubsetDimension,
  otherOwner: string,
  isLabelled: boolean,
): string | undefined {
  const subject = `its dimension "${own.name}" is not`;
  const [a, b] = [own.origin?.group, other.origin?.group];
  if (a?.file !== b?.file && own.length === other.length && isLabelled) return undefined;
  if (!samePlaces(own, other))
    return `${subject} at the same indexes as that of "${otherOwner}" (${own.length} and ${other.length} long)`;
  return a && b && a !== b && a.file === b.file ? `${subject} that of "${otherOwner}", but another group's` : undefined;
}

function samePlaces(a: SubsetDimension, b: SubsetDimension): boolean {
  if (a.length !== b.length) return false;
  if (a.indexAt === b.indexAt) return true;
  for (let n = 0; n < a.length; n++) if (a.indexAt(n) !== b.indexAt(n)) return false;
  return true;
}
