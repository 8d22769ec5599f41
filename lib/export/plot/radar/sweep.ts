import { isNumeric } from '../../../array/dtype.js';
import { MultiArrayImpl } from '../../../array/index.js';
import { numbersFrom, positionsWhere } from '../../../array/indexing/number-lists.js';
import { numbersOf } from '../../../array/read-steps.js';
import { groupsAround } from '../../../cf/feature-type.js';
import { eastward, normalLongitude } from '../../../geo/longitude.js';
import type { Coordinate, LabelledArray } from '../../../labelled/labelled-array.js';
import { Attribute } from '../../../model/attribute.js';
import type { Variable } from '../../../model/variable.js';
import type { Steps } from '../../../steps.js';
import { textOf, textsOf } from '../data/labels.js';
import { neighbourOf } from '../data/neighbours.js';

/** More rays than any one sweep has. */
const MAX_RAYS = 8192;
/** In degrees: an angle that varies less than this is held still. */
const STEADY = 2;
const KILOMETRES: readonly [RegExp, number][] = [
  [/^(m|met(er|re)s?)$/i, 0.001],
  [/^(km|kilomet(er|re)s?)$/i, 1],
];

/** One turn of a radar or a lidar, or part of one. */
export interface Sweep {
  /** With only this sweep's rays. */
  readonly subset: LabelledArray;
  /** The dimensions of the rays and of their gates. */
  readonly rays: string;
  readonly gates: string;
  /** How many kilometres make one unit of range. */
  readonly kilometres: number;
  /** Whether it turns in elevation, as for a range-height indicator, and not in azimuth. */
  readonly isUpright: boolean;
  /** In degrees, for each ray: the angle that turns. */
  readonly angles: Float64Array;
  /** The angle that is held still. */
  readonly fixedAngle: number;
  readonly site?: { readonly lat: number; readonly lon: number };
  /** Its time and its fixed angle. */
  readonly caption: readonly string[];
}

function isAngle(angle: string): (candidate: Pick<Variable, 'name' | 'attributes'>) => boolean {
  const standardName = new RegExp(`^(beam|ray|sensor_to_target)_${angle}_angle$`);
  return (candidate) =>
    candidate.name.toLowerCase() === angle || standardName.test(textOf(candidate, 'standard_name') ?? '');
}

/** The first sweep of a subset that lies along rays and range, as CfRadial 1 and 2 and ODIM have it. */
export function* sweepOf(given: LabelledArray, warn: (message: string) => void): Steps<Sweep | undefined> {
  const whole = withOdimCoordinates(given);
  const range = whole.coordinates.find(
    ({ name, dimensions }) => /^(range|distance)$/i.test(name) && `${dimensions}` === name,
  );
  const kilometres = range && KILOMETRES.find(([units]) => units.test(textOf(range, 'units') ?? 'm'))?.[1];
  const azimuth = kilometres && range.values.size > 1 ? yield* neighbourOf(whole, isAngle('azimuth')) : undefined;
  if (!range || !kilometres || !azimuth) return undefined;
  const elevation = yield* neighbourOf(whole, isAngle('elevation'));
  const [rays] = [azimuth, elevation].find((angle) => angle?.dimensions.length === 1)?.dimensions ?? [];
  if (!rays || rays === range.name) return undefined;
  const { positions, others } = yield* raysOfFirstSweep(whole, rays);
  if (positions.length > MAX_RAYS) return undefined;
  const [azimuths, elevations] = [yield* anglesAt(azimuth, positions), yield* anglesAt(elevation, positions)];
  const isUpright = spreadOf(azimuths) < STEADY;
  const [angles, fixed] = isUpright ? [elevations, azimuths] : [azimuths, elevations];
  const fixedAngle = medianOf(fixed);
  // A profiler points in a few directions again and again, and a bird bath scan turns while it points straight up.
  const directions = new Set(angles.map((angle) => Math.round(angle * 10))).size;
  if (spreadOf(angles) < STEADY || spreadOf(fixed) > 2 * STEADY || directions < angles.length / 4) return undefined;
  if (!isUpright && fixedAngle > 85) return undefined;
  if (others > 0)
    warn(`drawing the first of ${others + 1} sweeps; select the rays of another by their indexes along "${rays}"`);
  const subset = whole.take(rays, positions);
  const time = subset.coordinates.find((each) => each.time && `${each.dimensions}` === rays);
  const angle = isUpright
    ? `azimuth = ${degrees(eastward(fixedAngle))}`
    : elevation && `elevation = ${degrees(fixedAngle)}`;
  const caption = [time && `${time.name} = ${yield* textsOf(time, 1)}`, angle].flatMap((part) => part ?? []);
  const site = yield* siteOf(whole.parts.variable);
  return { subset, rays, gates: range.name, kilometres, isUpright, angles, fixedAngle, site, caption };
}

function degrees(angle: number): string {
  return `${Number(angle.toFixed(1))}°`;
}

/** CfRadial 1 has all the sweeps of a volume along one dimension, and says where each starts and ends. */
function* raysOfFirstSweep(subset: LabelledArray, rays: string): Steps<{ positions: number[]; others: number }> {
  const { length, indexAt } = subset.dimensions[subset.dimOf(rays)];
  const limits: Float64Array[] = [];
  for (const name of ['sweep_start_ray_index', 'sweep_end_ray_index']) {
    const variable = subset.parts.variable?.group?.findVariable(name);
    if (variable) limits.push(yield* numbersOf(variable));
  }
  if (limits.length < 2) return { positions: [...Array(Math.min(length, MAX_RAYS + 1)).keys()], others: 0 };
  const [starts, ends] = limits;
  const sweeps = yield* numbersFrom(length, (n) =>
    starts.findIndex((start, k) => indexAt(n) >= start && indexAt(n) <= ends[k]),
  );
  const found = [...new Set(sweeps)].filter((sweep) => sweep >= 0);
  const positions = yield* positionsWhere(length, (n) => sweeps[n] === (found[0] ?? -1));
  return { positions: Array.from(positions), others: found.length - 1 };
}

function* anglesAt(angle: Coordinate | undefined, positions: readonly number[]): Steps<Float64Array> {
  const all = angle && angle.values.rank < 2 ? yield* numbersOf(angle.values) : [0];
  return Float64Array.from(positions, (position) => all[all.length > 1 ? position : 0]);
}

function medianOf(angles: Float64Array): number {
  const sorted = angles.filter(Number.isFinite).sort();
  return sorted[sorted.length >> 1] ?? 0;
}

/** The width in degrees of what holds most of some angles. An antenna takes a few rays to settle. */
function spreadOf(angles: Float64Array): number {
  const middle = medianOf(angles);
  const turns = angles.map((angle) => Math.abs(normalLongitude(angle - middle)));
  return 4 * medianOf(turns);
}

/** Where the instrument stands, or where it started. */
function* siteOf(variable: Variable | undefined): Steps<Sweep['site']> {
  for (const group of groupsAround(variable)) {
    const place: number[] = [];
    for (const names of [
      ['latitude', 'lat'],
      ['longitude', 'lon'],
    ]) {
      const found = names
        .map((name) => group.findVariable(name))
        .find((each) => each && each.rank < 2 && isNumeric(each.dtype));
      const stated = group.findGroup('where')?.findAttribute(names[1])?.number;
      place.push(found ? ((yield* numbersOf(found)).find(Number.isFinite) ?? Number.NaN) : (stated ?? Number.NaN));
    }
    if (Math.abs(place[0]) <= 90 && Math.abs(place[1]) <= 360) return { lat: place[0], lon: place[1] };
  }
  return undefined;
}

/** ODIM has no coordinates: its rays go evenly round from north, and attributes give the gates. */
function withOdimCoordinates(subset: LabelledArray): LabelledArray {
  const where = groupsAround(subset.parts.variable)
    .map((group) => group.findGroup('where'))
    .find((group) => group?.findAttribute('rscale'));
  const [rays, step, start = 0, elevation] = ['nrays', 'rscale', 'rstart', 'elangle'].map(
    (name) => where?.findAttribute(name)?.number,
  );
  if (subset.rank !== 2 || !rays || !step || elevation === undefined || where?.findAttribute('startaz')) return subset;
  const along = (dim: number, name: string, units: string, valueAt: (index: number) => number): Coordinate => {
    const { length, indexAt, name: dimension } = subset.dimensions[dim];
    const values = new MultiArrayImpl(
      [length],
      Float64Array.from({ length }, (_, n) => valueAt(indexAt(n))),
    );
    return {
      name,
      dimensions: [dimension],
      attributes: [new Attribute('units', units)],
      values,
      isMissing: Number.isNaN,
    };
  };
  const range = along(1, 'range', 'm', (gate) => start * 1000 + (gate + 0.5) * step);
  return subset.with({
    dimensions: subset.dimensions.with(1, { ...subset.dimensions[1], name: 'range' }),
    coordinates: [
      { ...range, dimensions: ['range'] },
      along(0, 'azimuth', 'degrees', (ray) => ((ray + 0.5) * 360) / rays),
      along(0, 'elevation', 'degrees', () => elevation),
    ],
  });
}
