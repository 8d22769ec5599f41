import { axisTypeOf, coordinateVariableOf, referencedBy, resolveReference, valueDimensions } from '../cf/axes.js';
import { groupsAround, namesFeatures } from '../cf/feature-type.js';
import { linksOf, type RaggedLink } from '../cf/ragged-links.js';
import { groupIndex } from '../cf/variable-index.js';
import { coordinateFrom } from '../labelled/from-variable.js';
import type { LabelledArray } from '../labelled/labelled-array.js';
import type { Variable } from '../model/variable.js';
import { coordinateNamed, instancesOf } from './instances.js';

/**
 * One level of a ragged variable: its stations, say, or their profiles, or the variable itself. A level of instances
 * is a subset of one dimension, which is there for its coordinates and has no values of its own.
 */
export interface Level {
  readonly whole: LabelledArray;
  /** What ties it to the level before; the outermost has none. */
  readonly link?: RaggedLink;
}

const byFirstDimension = groupIndex(({ dimensions }) => dimensions.slice(0, 1).map(({ name }) => name));

/**
 * The levels of a variable, outermost first; only one unless it is ragged. Nothing is read.
 * @param keys - the names of more variables to count as coordinates
 */
export function levelsOf(variable: Variable, whole: LabelledArray, keys: readonly string[]): Level[] {
  const listed = [
    ...referencedBy(variable, 'coordinates'),
    ...keys.flatMap((key) => resolveReference(variable, key) ?? []),
  ];
  const links = linksOf(variable, listed);
  if (links.length === 0) return [{ whole }];
  const axes = new Set([...whole.coordinates.map(({ axis }) => axis), ...listed.map(axisTypeOf)]);
  const levels: Level[] = [{ whole, link: links[0] }];
  links.forEach(({ instances }, n) => {
    const own = coordinateVariableOf(variable, instances);
    const along = groupsAround(variable)
      .flatMap((group) => byFirstDimension(group, instances.name))
      .filter((other) => other !== own && other.dimensions[0] === instances && valueDimensions(other).length === 1);
    const isWanted = (other: Variable) => {
      const axis = axisTypeOf(other);
      const isLacking = (axis === 'time' || axis === 'latitude' || axis === 'longitude') && !axes.has(axis);
      return namesFeatures(other) || listed.includes(other) || (isLacking && axes.add(axis));
    };
    const chosen = along.filter(isWanted).sort((a, b) => Number(namesFeatures(b)) - Number(namesFeatures(a)));
    const coordinates = [...(own ? [own] : []), ...chosen].map((each) => coordinateFrom(each, [instances.name]));
    const level = instancesOf(
      whole,
      { name: instances.name, origin: instances, length: instances.length, indexAt: Number },
      coordinates,
    );
    levels.unshift({ whole: level, link: links[n + 1] });
  });
  return levels;
}

/** The level at which a key is searched; none if no level knows it. */
export function levelFor(levels: readonly Level[], key: string): Level | undefined {
  const coordinate = coordinateNamed(
    levels.toReversed().flatMap(({ whole }) => whole.coordinates),
    key,
  );
  return (
    levels.find(({ whole }) => whole.findDimension(key)) ??
    levels.find(({ whole }) => coordinate && whole.coordinates.includes(coordinate)) ??
    levels.find(({ whole }) => whole.findCoordinate(key))
  );
}
