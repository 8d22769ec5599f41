import { shortestFloat32 } from '../../array/number-text.js';
import { numbersOf } from '../../array/read-steps.js';
import { coordinateVariableOf } from '../../cf/axes.js';
import { gridMappingOf } from '../../cf/grid-mapping.js';
import { advice, NetcdfError } from '../../errors.js';
import { isAngular } from '../../geo/crs/crs.js';
import { longitudeNear } from '../../geo/longitude.js';
import type { Coordinate, LabelledArray } from '../../labelled/labelled-array.js';
import { withTrueDegrees } from '../../select/true-degrees.js';
import type { Steps } from '../../steps.js';
import type { RasterCrs } from './geo-keys.js';
import { GEOGRAPHIC, type Plane, planeOf } from './raster-crs.js';

/** How far, in pixels, a cell may lie from its pixel without a word, and with a warning. */
const OFF_CENTRE = { silent: 0.01, most: 0.25 };
const REGRID = advice({ command: 'put it on a regular grid with {regrid}', library: 'use regrid first' });

/** How the cells along one dimension become the columns of a raster, from the west, or its rows, from the north. */
export interface RasterAxis {
  readonly dimension: string;
  readonly positions: readonly number[];
  /** The outer edge of the first pixel. */
  readonly edge: number;
  /** Positive. */
  readonly step: number;
}

/** Where a subset lies as a raster with north up. */
export interface Placement {
  readonly columns: RasterAxis;
  readonly rows: RasterAxis;
  /** Absent for an x and a y that the file does not tie to the earth. */
  readonly crs?: RasterCrs;
}

type Warn = (message: string) => void;

/** Reads the horizontal coordinates of a subset, which must be evenly spaced. */
export function* placementOf(subset: LabelledArray, warn: Warn): Steps<Placement> {
  const { x, y, plane } = gridOf(yield* withTrueDegrees(subset), warn);
  const { axes = 'en', scale = 1, primeMeridian = 0, crs } = plane ?? {};
  const [across, up] = /^[ew]/.test(axes) ? [x, y] : [y, x];
  const isLongitude = crs !== undefined && isAngular(crs.terms);
  const eastings = (yield* centresOf(across)).map((value) => value * scale * (axes.includes('w') ? -1 : 1));
  const southings = (yield* centresOf(up)).map((value) => value * scale * (axes.includes('s') ? 1 : -1));
  const width = (yield* loneWidthOf(subset, across)) * scale;
  const height = (yield* loneWidthOf(subset, up)) * scale;
  const columns = axisOf(across, isLongitude ? unwrapped(eastings) : eastings, width, warn);
  const rows = axisOf(up, southings, height, warn);
  const shifted = { ...columns, edge: columns.edge + primeMeridian };
  return { columns: isLongitude ? aroundZero(shifted) : columns, rows: { ...rows, edge: -rows.edge }, crs };
}

function gridOf(subset: LabelledArray, warn: Warn): { x: Coordinate; y: Coordinate; plane?: Plane } {
  const along = (axis: string) => subset.coordinates.find((each) => each.axis === axis && each.dimensions.length === 1);
  const areApart = (a?: Coordinate, b?: Coordinate) => a && b && a.dimensions[0] !== b.dimensions[0];
  const [lon, lat, x, y] = ['longitude', 'latitude', 'x', 'y'].map(along);
  const { variable } = subset.parts;
  // A subset that has been regridded onto a projection no longer has the mapping of its variable.
  const own = subset.findCoordinate('latitude')?.mapping;
  const mapping = own ?? (variable && subset.findAttribute('grid_mapping') ? gridMappingOf(variable) : undefined);
  const plane = mapping && planeOf(mapping);
  if (plane && x && y && areApart(x, y)) return { x, y, plane };
  if (lon && lat && areApart(lon, lat)) {
    const isOwn = plane?.crs.terms.proj === 'longlat';
    return { x: lon, y: lat, plane: isOwn ? { ...plane, scale: 1 } : GEOGRAPHIC };
  }
  if (subset.findCoordinate('latitude') && subset.findCoordinate('longitude'))
    throw refusal(`its cells lie on no rectangular grid of a known coordinate system${REGRID}`);
  if (!x || !y || !areApart(x, y)) throw refusal('it has neither latitude and longitude nor x and y as dimensions');
  warn(`it has no grid mapping for ${x.name} and ${y.name}, so the GeoTIFF has no coordinate system`);
  return { x, y };
}

function refusal(reason: string): NetcdfError {
  return new NetcdfError('UNSUPPORTED', `a GeoTIFF needs an even grid, but ${reason}`);
}

/** 0.1 in single precision is to be 0.1. */
function* centresOf({ values }: Pick<Coordinate, 'values'>): Steps<number[]> {
  const numbers = Array.from(yield* numbersOf(values));
  return values.dtype === 'float32' ? numbers.map(shortestFloat32) : numbers;
}

/** The width of a single cell, which has no neighbour to tell it: by its bounds, or else by the whole grid. */
function* loneWidthOf(subset: LabelledArray, { values, bounds, dimensions }: Coordinate): Steps<number> {
  if (values.size !== 1) return Number.NaN;
  const { origin, indexAt } = subset.dimensions[subset.dimOf(dimensions[0])];
  const { variable } = subset.parts;
  const whole = variable && origin && origin.length > 1 ? coordinateVariableOf(variable, origin) : undefined;
  const ends = bounds ?? whole?.clip(0, Math.min(indexAt(0), whole.size - 2), 2);
  const [first, second] = ends ? yield* centresOf({ values: ends }) : [];
  return Math.abs(second - first);
}

/** Longitudes without a jump at the seam. */
function unwrapped(longitudes: readonly number[]): number[] {
  const walk = [...longitudes];
  for (let n = 1; n < walk.length; n++)
    if (Math.abs(walk[n] - walk[n - 1]) > 180) walk[n] = longitudeNear(walk[n], walk[n - 1]);
  return walk;
}

/** Pixels that run the way that some centres rise. */
function axisOf({ name, dimensions, values }: Coordinate, centres: number[], loneStep: number, warn: Warn): RasterAxis {
  if (centres.length === 0) throw refusal(`the selection has no ${name}`);
  if (!centres.every(Number.isFinite)) throw refusal(`${name} has missing values`);
  const positions = [...centres.keys()].sort((a, b) => centres[a] - centres[b]);
  const [first, last] = [centres[positions[0]], centres[positions[positions.length - 1]]];
  const step = centres.length > 1 ? (last - first) / (centres.length - 1) : loneStep;
  if (!(step > 0)) throw refusal(`nothing tells the size of a cell along ${name}`);
  const rounding = values.dtype === 'float32' ? Math.max(-first, last) * 2 ** -23 : 0;
  const furthest = positions.reduce((most, at, n) => Math.max(most, Math.abs(centres[at] - first - n * step)), 0);
  const off = (furthest - rounding) / step;
  if (off > OFF_CENTRE.most) throw refusal(`${name} is not evenly spaced${REGRID}`);
  if (off > OFF_CENTRE.silent)
    warn(`${name} is not quite evenly spaced, so pixels lie up to ${Math.ceil(100 * off)}% of one from their cells`);
  return { dimension: dimensions[0], positions, edge: first - step / 2, step };
}

/** A GIS draws the world from 180 degrees west, and does not wrap. A grid that goes all round is turned to start there. */
function aroundZero(columns: RasterAxis): RasterAxis {
  const { positions, step } = columns;
  const slack = step * OFF_CENTRE.silent;
  const turns = Math.floor((columns.edge + step / 2 + slack + 180) / 360);
  const edge = columns.edge - 360 * turns;
  if (Math.abs(positions.length * step - 360) > slack) return { ...columns, edge };
  const first = Math.min(positions.length, Math.ceil((180 - slack - edge) / step - 0.5));
  const turned = [...positions.slice(first), ...positions.slice(0, first)];
  return { ...columns, positions: turned, edge: edge + first * step - 360 };
}
