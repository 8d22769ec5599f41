import { coordinateVariableOf } from '../cf/axes.js';
import { DatasetVariable } from '../cf/dataset-variable.js';
import { namesFeatures } from '../cf/feature-type.js';
import { describeValue, NetcdfError } from '../errors.js';
import type { Coordinate, LabelledArray, SubsetDimension } from '../labelled/labelled-array.js';
import { coordinateNamed, indexCoordinate } from '../observations/instances.js';
import type { Lookup } from './along.js';
import { asNumber, textOf, valuesIn, type Wanted } from './selector.js';

/** The coordinate that a selector searches. A dimension with none is searched by what labels it, or else by its indexes. */
export function coordinateFor(subset: LabelledArray, { key, wanted, warn }: Lookup): Coordinate {
  const isRagged = subset.parts.ragged !== undefined;
  const found = (isRagged ? coordinateNamed(subset.coordinates, key) : undefined) ?? subset.findCoordinate(key);
  if (found && !meansIndexes(subset, found, key, wanted)) return found;
  const dimension = subset.findDimension(key) ?? throwUnknown(key, [subset]);
  const indexes = { ...indexCoordinate(dimension), name: `index of ${key}` };
  if (found) return indexes;
  const labels = subset.coordinates.filter(({ dimensions }) => `${dimensions}` === dimension.name);
  const texts = labels.filter(({ values }) => values.dtype === 'string');
  const label = texts.find(namesFeatures) ?? texts[0] ?? labels.find(({ time }) => time);
  if (label && valuesIn(wanted).some((value) => asNumber(value) === undefined)) return label;
  const own = subset.coordinateOf(dimension.name);
  const identifier = labels.find(namesFeatures);
  if (own || !identifier) return own ?? indexes;
  if ('each' in wanted && !areIndexes(wanted, dimension)) return identifier;
  if (identifier.values.dtype !== 'string')
    warn(`${key} is selected by its indexes, which count from 0; to go by identifiers, select ${identifier.name}`);
  return indexes;
}

/** Where a convention has added a dimension's times, small whole numbers are its indexes still. */
function meansIndexes(subset: LabelledArray, { time }: Coordinate, key: string, wanted: Wanted): boolean {
  const [dimension, { variable }] = [subset.findDimension(key), subset.parts];
  const source = time && variable && dimension?.origin && coordinateVariableOf(variable, dimension.origin);
  return (
    source instanceof DatasetVariable && source.isAdded && dimension !== undefined && areIndexes(wanted, dimension)
  );
}

function areIndexes(wanted: Wanted, { origin, length }: SubsetDimension): boolean {
  const texts = valuesIn(wanted).map(textOf);
  // The last end of a range may lie past the dimension's own.
  const inside = 'each' in wanted ? texts : texts.slice(0, 1);
  return (
    texts.every((text) => /^(0|[1-9]\d*)$/.test(text)) &&
    inside.every((text) => Number(text) < (origin?.length ?? length))
  );
}

/** Throws the error for a key that none of some subsets has. */
export function throwUnknown(key: string, subsets: readonly LabelledArray[]): never {
  const names = new Set(
    subsets.flatMap(({ dimensions, coordinates }) => [...dimensions, ...coordinates]).map(({ name }) => name),
  );
  const listing = [...names].join(', ') || 'none';
  throw new NetcdfError('NOT_FOUND', `there is no coordinate ${describeValue(key)}; it has ${listing}`);
}
