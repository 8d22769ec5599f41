import type { Group } from '../model/group.js';
import type { Variable } from '../model/variable.js';
import { groupIndex } from './variable-index.js';

const FEATURE_TYPES = [
  'point',
  'timeSeries',
  'trajectory',
  'profile',
  'timeSeriesProfile',
  'trajectoryProfile',
] as const;

/** The kinds of CF's discrete sampling geometries. */
export type FeatureType = (typeof FEATURE_TYPES)[number];

/** The attribute that marks a count variable, and the one that marks an index variable. */
export const LINK_ATTRIBUTES = ['sample_dimension', 'instance_dimension'];

/** The kind of feature that a variable's group, or one above it, says that it holds. */
export function featureTypeOf(variable: Variable | undefined): FeatureType | undefined {
  const stated = groupsAround(variable)
    .map((group) => group.findAttribute('featureType')?.text)
    .find(Boolean);
  return FEATURE_TYPES.find((type) => type.toLowerCase() === stated?.trim().toLowerCase());
}

/** A variable's group and those above it, nearest first. */
export function groupsAround(variable: Variable | undefined): Group[] {
  const groups: Group[] = [];
  for (let group = variable?.group; group; group = group.parent) groups.push(group);
  return groups;
}

/** Whether a variable names each station, profile or trajectory. */
export function namesFeatures({ attributes }: Pick<Variable, 'attributes'>): boolean {
  const role = attributes.find(({ name }) => name === 'cf_role')?.text ?? '';
  return /^(timeseries|profile|trajectory)_id$/i.test(role.trim());
}

/** The variables that name the features of a variable, whether or not it lists them as coordinates. */
export function identifiersOf(variable: Variable): Variable[] {
  return featureTypeOf(variable) ? groupsAround(variable).flatMap((group) => byRole(group, 'identifier')) : [];
}

/** The count and index variables of a variable's group and the ones above it. */
export function linkVariablesAround(variable: Variable): Variable[] {
  return groupsAround(variable).flatMap((group) => byRole(group, 'link'));
}

const byRole = groupIndex((variable) => {
  if (variable.rank > 0 && LINK_ATTRIBUTES.some((name) => variable.findAttribute(name))) return ['link'];
  return namesFeatures(variable) ? ['identifier'] : [];
});
