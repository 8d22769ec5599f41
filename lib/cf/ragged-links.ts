import { isNumeric } from '../array/dtype.js';
import { inSlices } from '../array/indexing/number-lists.js';
import { numbersOf } from '../array/read-steps.js';
import { describeValue, NetcdfError } from '../errors.js';
import type { Dimension } from '../model/dimension.js';
import type { Variable } from '../model/variable.js';
import type { Steps } from '../steps.js';
import { valueDimensions } from './axes.js';
import { groupsAround, LINK_ATTRIBUTES, linkVariablesAround } from './feature-type.js';

/** What ties the elements of a ragged array to the stations, profiles or trajectories that they belong to. */
export interface RaggedLink {
  /** The count variable of the contiguous form, or the index variable of the indexed one. */
  readonly variable: Variable;
  readonly isContiguous: boolean;
  readonly samples: Dimension;
  readonly instances: Dimension;
}

/**
 * The links from a variable's elements up to its outermost instances, innermost first; none unless it is ragged.
 * @param coordinates - those that it lists or is searched by. One along another dimension cannot do without a link
 */
export function linksOf(variable: Variable, coordinates: readonly Variable[]): RaggedLink[] {
  const own = valueDimensions(variable);
  const needsLink = coordinates.some((other) => valueDimensions(other).some((each) => !own.includes(each)));
  const all = linkVariablesAround(variable).flatMap((each) => linkOf(each, needsLink) ?? []);
  const chain: RaggedLink[] = [];
  for (let dimensions = own; ; ) {
    const [link, ...others] = all.filter(({ samples }) => dimensions.includes(samples));
    // A matrix of observations by stations needs no link between the two.
    if (!link || (chain.length === 0 && own.includes(link.instances) && link.instances !== link.samples)) return chain;
    const rival = others.find(({ samples, instances }) => samples !== link.samples || instances !== link.instances);
    if (rival) {
      const reason = `both "${link.variable.name}" and "${rival.variable.name}" say what its values belong to`;
      throw new NetcdfError('UNSUPPORTED', reason);
    }
    chain.push(link);
    if (chain.some(({ samples }) => samples === link.instances))
      throw damaged(link, `makes dimension "${link.instances.name}" a part of itself`);
    dimensions = [link.instances];
  }
}

/** A link that makes no sense is an error for a variable whose coordinates need one, and a warning for any other. */
function linkOf(variable: Variable, isNeeded: boolean): RaggedLink | undefined {
  const isContiguous = variable.findAttribute(LINK_ATTRIBUTES[0]) !== undefined;
  const name = variable.findAttribute(LINK_ATTRIBUTES[isContiguous ? 0 : 1])?.text?.trim() ?? '';
  const named = groupsAround(variable)
    .map((group) => group.findDimension(name.slice(name.lastIndexOf('/') + 1)))
    .find(Boolean);
  const [own] = variable.dimensions;
  if (named && variable.rank === 1 && isNumeric(variable.dtype))
    return { variable, isContiguous, samples: isContiguous ? named : own, instances: isContiguous ? own : named };
  const fault = named ? 'is not a list of numbers' : `names a dimension ${describeValue(name)} that is not there`;
  const error = damaged({ variable, isContiguous }, fault);
  if (isNeeded) throw error;
  variable.group?.file?.warn(error.reason);
  return undefined;
}

/** For each element, the index of its instance; NaN for one that is only reserved. */
export function* ownersOf(link: RaggedLink): Steps<Float64Array> {
  const { variable, isContiguous, samples, instances } = link;
  const stored = yield* numbersOf(variable);
  const limit = isContiguous ? Number.POSITIVE_INFINITY : instances.length;
  let total = 0;
  yield* inSlices(stored.length, (start, end) => {
    for (let n = start; n < end; n++) {
      const value = stored[n];
      if (Number.isNaN(value)) continue;
      total += value;
      if (Number.isInteger(value) && value >= 0 && value < limit) continue;
      const wanted = isContiguous ? 'a count' : `one of the ${limit} indexes of "${instances.name}", counted from 0`;
      throw damaged(link, `has ${value} at index ${n}, which is not ${wanted}`);
    }
  });
  if (!isContiguous) return stored;
  if (total > samples.length) throw miscounted(link, total);
  const owners = new Float64Array(samples.length).fill(Number.NaN, total);
  let next = 0;
  yield* inSlices(stored.length, (start, end) => {
    for (let n = start; n < end; next += stored[n++] || 0) owners.fill(n, next, next + (stored[n] || 0));
  });
  return owners;
}

/** The error for counts that do not add up to the elements that there are. */
export function miscounted(link: RaggedLink, total: number, detail = ''): NetcdfError {
  const { name, length } = link.samples;
  return damaged(link, `adds up to ${total}, but dimension "${name}" has ${length} elements${detail}`);
}

function damaged({ variable, isContiguous }: Pick<RaggedLink, 'variable' | 'isContiguous'>, fault: string) {
  return new NetcdfError('CORRUPT', `the ${isContiguous ? 'count' : 'index'} variable "${variable.name}" ${fault}`);
}
