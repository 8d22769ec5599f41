import type { HorizontalGrid } from '../../../analysis/cells/grid.js';
import { findHorizontalGrid } from '../../../analysis/cells/horizontal-grid.js';
import { followsFromMapping } from '../../../cf/axes.js';
import { featureTypeOf } from '../../../cf/feature-type.js';
import { NetcdfError } from '../../../errors.js';
import type { Coordinate, LabelledArray, SubsetDimension } from '../../../labelled/labelled-array.js';
import { coordinateOn } from '../../../select/true-degrees.js';
import type { Steps } from '../../../steps.js';
import { positionsAlong } from '../data/axes.js';
import { coordinatesAlong, textOf } from '../data/labels.js';
import { groupingOf, hasOneEach } from '../data/ragged.js';
import { axisOf, isNamedForStations, listsMembers, longDimensions } from '../data/roles.js';
import { type Slice, sliceOf } from '../data/slice.js';
import type { Reader } from '../data/values.js';
import type { Field } from '../fields/field.js';
import { type Plane, planeOf } from '../fields/plane.js';
import { centreMap } from './centre-map.js';
import { gridMap, regularMap, withCoastlines } from './grid-map.js';
import { type Places, pointMap } from './point-map.js';
import { withRepeatedAxes } from './repeated-axes.js';
import { latLonView, type MapOptions, mapField } from './views.js';

const MESH_NAMES = /cell|node|face|edge|vert|elem|ncol|nod2|rgrid|lndgrid|landpoint|gridpoint|^values$/i;
/** Places that say nothing of what they are make a mesh if there are this many, and are stations otherwise. */
const MIN_UNNAMED_MESH = 2000;
/** Fewer centres than this do not tell where a mesh ends. */
const MIN_FILLED = 50;

/** The corners of a grid are found with all its centres in memory. A larger one has no cell as large as a pixel. */
const MAX_HELD_CELLS = 2 ** 22;

/** How a subset is drawn on a map, and which of its dimensions that takes. */
interface Plan {
  readonly as: 'cells' | 'dots' | 'tracks';
  readonly dimensions: readonly SubsetDimension[];
}

/** A subset as a map, if it suits one. With `isWanted`, whenever it has places. */
export function* mapOf(
  whole: LabelledArray,
  reader: Reader,
  options: MapOptions & { readonly isWanted: boolean },
  warn: (message: string) => void,
): Steps<(Slice & { readonly field: Field }) | undefined> {
  const plan = yield* planOf(whole, options.isWanted);
  if (!plan) return undefined;
  const warnings: string[] = [];
  const slice = yield* sliceOf(
    whole,
    plan.dimensions.map(({ name }) => name),
    (message) => warnings.push(message),
  );
  const field = yield* fieldOf(slice.subset, plan, reader, options, warn);
  if (field) warnings.forEach(warn);
  return field && { ...slice, field };
}

function degreesOf(subset: LabelledArray): Coordinate[] {
  const degrees = [coordinateOn(subset, 'latitude'), coordinateOn(subset, 'longitude')];
  return degrees.every((each) => each !== undefined) ? degrees : [];
}

function spannedBy(subset: LabelledArray, coordinates: readonly (Coordinate | undefined)[]): SubsetDimension[] {
  return longDimensions(subset).filter(({ name }) => coordinates.some((each) => each?.dimensions.includes(name)));
}

function* planOf(subset: LabelledArray, isWanted: boolean): Steps<Plan | undefined> {
  const degrees = degreesOf(subset);
  const placed = spannedBy(subset, degrees);
  const dots = isWanted && degrees.length > 0 ? ({ as: 'dots', dimensions: placed } as const) : undefined;
  if (placed.length === 0) {
    const projected = spannedBy(subset, [coordinateOn(subset, 'y'), coordinateOn(subset, 'x')]);
    return projected.length === 2 ? { as: 'cells', dimensions: projected } : dots;
  }
  const [lat, lon] = degrees;
  if (`${lat.dimensions.toSorted()}` !== `${lon.dimensions.toSorted()}`)
    return placed.length === 2 ? { as: 'cells', dimensions: placed } : dots;
  const feature = featureTypeOf(subset.parts.variable);
  if (feature === 'trajectory') return { as: 'tracks', dimensions: placed.slice(-2) };
  const ragged = yield* groupingOf(subset);
  if (ragged) return (yield* hasOneEach(ragged)) ? { as: 'dots', dimensions: placed } : dots;
  if (placed.length === 1) return planOfList(subset, placed[0], isWanted);
  const hasTime = placed.some(({ name }) => axisOf(subset, name) === 'time');
  if (placed.length === 2 && placed.some(isNamedForStations))
    return isWanted || (!feature && hasTime) ? { as: 'tracks', dimensions: placed } : undefined;
  // WRF repeats its grid at every time, whereas the rows of a swath are times.
  const isStep = ({ name }: SubsetDimension) => lat.dimensions.length > 2 && axisOf(subset, name) === 'time';
  const dimensions = placed.filter((dimension) => !isStep(dimension));
  return dimensions.length > 1 ? { as: 'cells', dimensions } : dots;
}

/** Places along one dimension are a mesh, stations, a track, or a line through a grid. */
function planOfList(subset: LabelledArray, dimension: SubsetDimension, isWanted: boolean): Plan | undefined {
  const dimensions = [dimension];
  const hasTimes = coordinatesAlong(subset, dimension.name).some(({ time }) => time);
  const feature = featureTypeOf(subset.parts.variable);
  const areStations = Boolean(feature) || listsMembers(subset, dimension);
  const isCut = degreesOf(subset)[0].dimensions.length > 1 && !areStations;
  const isAxis =
    subset.coordinateOf(dimension.name)?.axis || (!areStations && !hasTimes && axisOf(subset, dimension.name));
  const isMesh =
    textOf(subset, 'mesh') ||
    MESH_NAMES.test(dimension.name) ||
    degreesOf(subset)[0].bounds ||
    dimension.length >= MIN_UNNAMED_MESH;
  if (isMesh && !areStations && !hasTimes && !isCut && !isAxis) return { as: 'cells', dimensions };
  if (isWanted) return { as: subset.coordinateOf(dimension.name)?.time ? 'tracks' : 'dots', dimensions };
  const isOneFeature =
    hasTimes && (feature === 'timeSeries' || feature === 'profile') && !listsMembers(subset, dimension);
  return longDimensions(subset).length > 1 || isAxis || isCut || isOneFeature ? undefined : { as: 'dots', dimensions };
}

function* fieldOf(
  subset: LabelledArray,
  plan: Plan,
  reader: Reader,
  options: MapOptions,
  warn: (message: string) => void,
): Steps<Field | undefined> {
  const [lat, lon] = degreesOf(subset);
  if (plan.as === 'dots') return yield* pointMap({ subset, lat, lon }, reader, options);
  if (plan.as === 'tracks')
    return yield* pointMap({ subset, lat, lon, track: yield* trackOf(subset) }, reader, options);
  const isRegular = lat?.dimensions.length === 1 && lon.dimensions.length === 1;
  const regular = subset.rank === 2 && lat && (isRegular ? subset : yield* withRepeatedAxes(subset, [lat, lon]));
  const plane = regular && (yield* planeOf(regular));
  if (plane && isOnDegrees(plane)) return regularMap(plane, reader, options);
  const areStored = lat?.dimensions.length === subset.rank && !lat.mapping && !followsFromMapping(lat);
  if (areStored && subset.size > MAX_HELD_CELLS) return yield* centreMap({ subset, lat, lon }, reader, options);
  // The cells of a part are otherwise found among those of its whole variable.
  const wholeSize = subset.dimensions.reduce((size, { origin, length }) => size * (origin?.length ?? length), 1);
  const grid = yield* usableGridOf(
    areStored && wholeSize > MAX_HELD_CELLS ? subset.with({ variable: undefined }) : subset,
    warn,
  );
  if (!grid) return undefined;
  const byPlaces = subset.size < MIN_FILLED ? pointMap : centreMap;
  const field = yield* grid.kind === 'points'
    ? byPlaces({ subset, lat, lon }, reader, options)
    : gridMap(subset, grid, reader, options);
  if (!field) warn('it is not drawn as a map, since none of its cells has a latitude and a longitude');
  return field;
}

function isOnDegrees({ x, y }: Plane): boolean {
  return x.coordinate?.axis === 'longitude' && y.coordinate?.axis === 'latitude' && y.start >= -90 && y.end <= 90;
}

/** The tracks of a subset lie along its dimension of times or observations; another dimension lists them. */
function* trackOf(subset: LabelledArray): Steps<Places['track']> {
  const { ragged } = subset.parts;
  if (ragged || subset.rank === 1) return { owners: ragged?.owners };
  const { dimensions } = subset;
  const listing =
    dimensions.find((each) => listsMembers(subset, each)) ??
    dimensions.find(({ name }) => axisOf(subset, name) !== 'time');
  return { owners: yield* positionsAlong(listing ?? dimensions[0]) };
}

/** A grid that is not understood does not stop a picture, which then has the data's own axes. */
function* usableGridOf(subset: LabelledArray, warn: (message: string) => void): Steps<HorizontalGrid | undefined> {
  try {
    return yield* findHorizontalGrid(subset);
  } catch (error) {
    if (!(error instanceof NetcdfError && ['UNSUPPORTED', 'INVALID_ARGUMENT', 'CORRUPT'].includes(error.code)))
      throw error;
    warn(`it is not drawn as a map: ${error.reason}`);
    return undefined;
  }
}

/** A heat map with coastlines, if its axes are degrees or those of a projection. */
export function* withOwnCoastlines(field: Field, plane: Plane, options: MapOptions): Steps<Field> {
  if (isOnDegrees(plane)) return mapField(latLonView(plane.x, plane.y), options, field.paint);
  const grid = field.ratio && options.coastlines !== false ? yield* usableGridOf(plane.subset, () => {}) : undefined;
  return grid?.kind === 'projected' ? withCoastlines(field, grid) : field;
}
