import { isNumeric } from '../../../array/dtype.js';
import type { AxisType } from '../../../cf/axes.js';
import type { Coordinate, LabelledArray, SubsetDimension } from '../../../labelled/labelled-array.js';
import { coordinatesAlong, type Described, namesAlong, textOf } from './labels.js';

const PRESSURE_UNITS = /^([hk]?pa|(hecto)?pascals?|[md]?bars?|(milli|deci)bars?|mb|atm)$/i;
const DEPTH_NAMES = /^depth|_depth$|^(deph|depths)$/i;
/** Levels whose numbers grow towards the ground. */
const FALLING_LEVELS = /^air_pressure$|^atmosphere_(hybrid_sigma_pressure|sigma)_coordinate$/;
const AXIS_NAMES: readonly [RegExp, AxisType][] = [
  [/^(x|lon|longitude)$/i, 'x'],
  [/^(y|lat|latitude)$/i, 'y'],
  [/^time$/i, 'time'],
  [/^(z|[pi]?lev(el)?s?|n_?levels|layer|height|alt(itude)?|bottom_top(_stag)?|depth.?)$/i, 'vertical'],
];
const STATION_NAMES =
  /^(n_?|num_?)?(station|site|loc(ation)?|buoy|gauge|city|prof(ile)?|traj(ectory)?|drifter|particle)s?(_?id)?$/i;
const MEMBER_NAMES =
  /^(n_?)?(member|number|realization|ens(emble)?(_?member)?|region|basin|model|scenario|experiment|run|percentile|quantile)s?(_?id)?$/i;

/** A dimension's own coordinate, or else times, heights or names that run along it alone. */
export function coordinateAlong(subset: LabelledArray, dimension: string): Coordinate | undefined {
  const along = coordinatesAlong(subset, dimension);
  const own = subset.coordinateOf(dimension);
  // Some models count their steps in the dimension's coordinate, and keep the times beside it.
  const time = along.find((each) => each.time);
  if (own && !(time && !own.time && /^time/i.test(dimension))) return own;
  return namesAlong(subset, dimension) ?? time ?? along.find(isVertical);
}

/** What a dimension measures, by its coordinate or else by its name. */
export function axisOf(subset: LabelledArray, dimension: string): AxisType | undefined {
  const coordinate = coordinateAlong(subset, dimension);
  if (coordinate && isVertical(coordinate)) return 'vertical';
  return coordinate?.axis ?? AXIS_NAMES.find(([pattern]) => pattern.test(dimension))?.[1];
}

/** Whether a coordinate is a height, a depth or a level. */
export function isVertical(coordinate: Coordinate): boolean {
  const { axis, values } = coordinate;
  return axis ? axis === 'vertical' : isNumeric(values.dtype) && growsDown(coordinate);
}

/**
 * Whether greater values of a coordinate lie lower.
 * @param greatest - its greatest value, since some files count depths as negative heights
 */
export function growsDown(coordinate: Described, greatest = 1): boolean {
  const positive = textOf(coordinate, 'positive')?.toLowerCase();
  const standardName = textOf(coordinate, 'standard_name') ?? '';
  // A pressure cannot grow upwards, whatever a file says.
  if (PRESSURE_UNITS.test(textOf(coordinate, 'units') ?? '') && coordinate.axis === 'vertical') return true;
  if (positive) return positive === 'down';
  const isDepth = [standardName, coordinate.name].some((name) => DEPTH_NAMES.test(name));
  return (isDepth && greatest > 0) || FALLING_LEVELS.test(standardName);
}

/** Whether a dimension is named as one of stations, profiles or trajectories is. */
export function isNamedForStations({ name }: SubsetDimension): boolean {
  return STATION_NAMES.test(name);
}

/** Whether a dimension lists things that lie along no axis: stations, regions or the members of an ensemble. */
export function listsMembers(subset: LabelledArray, dimension: SubsetDimension): boolean {
  const own = subset.coordinateOf(dimension.name);
  if (own?.axis) return false;
  const isRealization = own && textOf(own, 'standard_name') === 'realization';
  const isNamedSo = isNamedForStations(dimension) || MEMBER_NAMES.test(dimension.name);
  const hasNames = namesAlong(subset, dimension.name) && !/^time/i.test(dimension.name);
  return Boolean(dimension.cells || isRealization || isNamedSo || hasNames);
}

/** The dimensions that there is something to draw along. */
export function longDimensions({ dimensions }: LabelledArray): SubsetDimension[] {
  return dimensions.filter(({ length }) => length > 1);
}
