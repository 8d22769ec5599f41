import { isNumeric } from '../../../array/dtype.js';
import { numbersOf } from '../../../array/read-steps.js';
import { groupsAround } from '../../../cf/feature-type.js';
import { optionName } from '../../../errors.js';
import { eastward, normalLongitude } from '../../../geo/longitude.js';
import type { Coordinate, LabelledArray } from '../../../labelled/labelled-array.js';
import type { Variable } from '../../../model/variable.js';
import type { Steps } from '../../../steps.js';
import { textOf, textsOf } from '../data/labels.js';
import { neighbourOf } from '../data/neighbours.js';
import { asRaysAndRange, raysOfSweep, withGatesOf, withOdimCoordinates } from './volumes.js';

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

/**
 * A sweep of a subset that lies along rays and range, as CfRadial 1 and 2 and ODIM have it.
 * @param wanted - its index in a volume; the first by default
 */
export function* sweepOf(
  given: LabelledArray,
  wanted: number | undefined,
  warn: (message: string) => void,
): Steps<Sweep | undefined> {
  const unfilled = asRaysAndRange(given);
  const whole = unfilled ?? withOdimCoordinates(given);
  const range = whole.coordinates.find(
    ({ name, dimensions }) => /^(range|distance)$/i.test(name) && `${dimensions}` === name,
  );
  const kilometres = range && KILOMETRES.find(([units]) => units.test(textOf(range, 'units') ?? 'm'))?.[1];
  const azimuth = kilometres && range.values.size > 1 ? yield* neighbourOf(whole, isAngle('azimuth')) : undefined;
  if (!range || !kilometres || !azimuth) return undefined;
  const elevation = yield* neighbourOf(whole, isAngle('elevation'));
  const [rays] = [azimuth, elevation].find((angle) => angle?.dimensions.length === 1)?.dimensions ?? [];
  if (!rays || rays === range.name) return undefined;
  const { positions, count } = yield* raysOfSweep(whole, rays, wanted);
  if (positions.length > MAX_RAYS) return undefined;
  const turn = turnOf(yield* anglesAt(azimuth, positions), yield* anglesAt(elevation, positions));
  const taken = whole.take(rays, positions);
  const subset = turn && (unfilled ? yield* withGatesOf(given, taken) : taken);
  if (!subset) return undefined;
  if (count > 1 && wanted === undefined)
    warn(`drawing the first of ${count} sweeps; choose another with ${optionName('sweep')}`);
  const { isUpright, fixedAngle } = turn;
  const time = subset.coordinates.find((each) => each.time && `${each.dimensions}` === rays);
  const angle = isUpright
    ? `azimuth = ${degrees(eastward(fixedAngle))}`
    : elevation && `elevation = ${degrees(fixedAngle)}`;
  const caption = [time && `${time.name} = ${yield* textsOf(time, 1)}`, angle].flatMap((part) => part ?? []);
  const site = yield* siteOf(whole.parts.variable);
  return { subset, rays, gates: range.name, kilometres, ...turn, site, caption };
}

/** Which of two angles turns while the other is held still, if one does. */
function turnOf(
  azimuths: Float64Array,
  elevations: Float64Array,
): Pick<Sweep, 'isUpright' | 'angles' | 'fixedAngle'> | undefined {
  const isUpright = spreadOf(azimuths) < STEADY;
  const [angles, fixed] = isUpright ? [elevations, azimuths] : [azimuths, elevations];
  const fixedAngle = medianOf(fixed);
  // A profiler points in a few directions again and again, and a bird bath scan turns while it points straight up.
  const directions = new Set(angles.map((angle) => Math.round(angle * 10))).size;
  const isSweep = spreadOf(angles) >= STEADY && spreadOf(fixed) <= 2 * STEADY && directions >= angles.length / 4;
  return isSweep && (isUpright || fixedAngle <= 85) ? { isUpright, angles, fixedAngle } : undefined;
}

function degrees(angle: number): string {
  return `${Number(angle.toFixed(1))}°`;
}

function* anglesAt(angle: Coordinate | undefined, positions: Float64Array): Steps<Float64Array> {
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
