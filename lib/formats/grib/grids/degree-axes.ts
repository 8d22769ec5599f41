import { gaussianLatitude, gaussianRow, MAX_PARALLELS } from './gaussian.js';
import { type Layout, SCANS } from './layout.js';

/** One direction of a grid in degrees, in the whole units that the message counts in. */
export interface Extent {
  readonly first: number;
  readonly last: number;
  /** The distance between neighbours, if it is given. Being rounded, it serves only as a check. */
  readonly step?: number;
}

/** A grid whose rows are parallels, true or rotated. */
export interface DegreeGrid extends Layout {
  readonly unitsPerDegree: number;
  readonly latitudes: Extent;
  readonly longitudes: Extent;
  /** For a Gaussian grid, the parallels between a pole and the equator. */
  readonly parallels?: number;
}

/** The degrees at each position along an axis. */
export interface Axis {
  valueAt(position: number): number;
  /** All that the values are worked out from, but for their number. */
  readonly definition: readonly number[];
  /** What the message says against these values. */
  readonly doubt?: string;
}

/** Divides last, so that a value such as 0.3 is the number that a person would type. */
export function evenlySpaced({ first, last }: Extent, count: number, unitsPerDegree: number): Axis['valueAt'] {
  const gaps = Math.max(1, count - 1);
  return (position) => (first * gaps + (last - first) * position) / (gaps * unitsPerDegree);
}

/** The latitudes of the rows, or why there are none. */
export function latitudeAxis(grid: DegreeGrid): Axis | string {
  const { latitudes, rows, unitsPerDegree, parallels, scanning } = grid;
  const [first, last] = [latitudes.first / unitsPerDegree, latitudes.last / unitsPerDegree];
  if (Math.max(Math.abs(first), Math.abs(last)) > 90.01) return `its latitudes run from ${first} to ${last}`;
  const isAgainstScanning = rows > 1 && last > first !== ((scanning & SCANS.northward) !== 0);
  const doubt = isAgainstScanning
    ? `its scanning mode is against its latitudes, which run from ${first} to ${last}; the latitudes are used`
    : undefined;
  if (parallels === undefined) {
    const stepped = doubt ? undefined : latitudesByStep(latitudes, rows, unitsPerDegree);
    if (stepped) return stepped;
    const valueAt = evenlySpaced(latitudes, rows, unitsPerDegree);
    return {
      valueAt,
      definition: [first, last],
      doubt: doubt ?? stepDoubt('latitudes', latitudes, rows, unitsPerDegree),
    };
  }
  const valueAt = gaussianRows(first, last, rows, parallels);
  return valueAt
    ? { valueAt, definition: [parallels, gaussianRow(first, parallels), Math.sign(last - first)], doubt }
    : `a Gaussian grid of ${parallels} parallels has no ${rows} rows from ${first} to ${last}`;
}

/** The step holds if the last latitude lies exactly one step too far, or has been cut off at the pole. */
function latitudesByStep(extent: Extent, rows: number, units: number): Axis | undefined {
  const { first, last, step = 0 } = extent;
  const excess = step * (rows - 1) - Math.abs(last - first);
  const doubt = stepDoubt('latitudes', extent, rows, units, 'as in ecCodes, the step is used for all but the last');
  // Less than a thousandth of a degree a row may come from rounding the step.
  const isCutOff = Math.abs(last) === 90 * units && excess > (rows * units) / 1000 && excess < step;
  if (!doubt || !(isCutOff || excess === -step)) return undefined;
  return {
    valueAt: (row) => (row === rows - 1 ? last : first + Math.sign(last - first) * step * row) / units,
    definition: [first / units, last / units, step / units],
    doubt,
  };
}

function gaussianRows(first: number, last: number, rows: number, parallels: number): Axis['valueAt'] | undefined {
  const [from, to] = [first, last].map((latitude) =>
    Math.max(0, Math.min(2 * parallels - 1, gaussianRow(latitude, parallels))),
  );
  if (parallels < 1 || parallels > MAX_PARALLELS || Math.abs(to - from) + 1 !== rows) return undefined;
  const known = new Map<number, number>();
  return (position) => {
    if (!known.has(position)) known.set(position, gaussianLatitude(from + Math.sign(to - from) * position, parallels));
    return known.get(position) as number;
  };
}

/** The ends of a row, with whole turns added or taken so that it runs straight from one to the other. */
export function unwrapped(grid: DegreeGrid, count: number): Extent {
  const { longitudes, unitsPerDegree, scanning } = grid;
  const { first, last, step } = longitudes;
  const turn = 360 * unitsPerDegree;
  const direction = scanning & SCANS.westward ? -1 : 1;
  const stated = (last - first) * direction;
  // Without a step, ends that coincide are a whole turn apart.
  const least = stated < 0 || (stated === 0 && count > 1) ? Math.floor(-stated / turn) + 1 : 0;
  const turns = step ? Math.max(stated < 0 ? 1 : 0, Math.round((step * (count - 1) - stated) / turn)) : least;
  if (direction < 0) return { first, last: last - turns * turn, step };
  // Like ecCodes, 350 to 20 becomes -10 to 20.
  const back = turns > 0 && first > 0 ? turn : 0;
  return { first: first - back, last: last + turns * turn - back, step };
}

/** The longitudes of the columns. */
export function longitudeAxis(grid: DegreeGrid): Axis {
  const { columns, unitsPerDegree } = grid;
  const extent = unwrapped(grid, columns);
  return {
    valueAt: evenlySpaced(extent, columns, unitsPerDegree),
    definition: [extent.first / unitsPerDegree, extent.last / unitsPerDegree],
    doubt: stepDoubt('longitudes', extent, columns, unitsPerDegree),
  };
}

function stepDoubt(name: string, extent: Extent, count: number, units: number, outcome = 'the ends are used') {
  const { first, last, step } = extent;
  const implied = Math.abs(last - first) / (count - 1);
  if (!step || count < 2) return undefined;
  // Writers round the step or cut it off, and some work out the last point in single precision.
  if (Math.abs(implied - step) <= (step > implied ? 0.5 : 1) + step / (4 * count)) return undefined;
  const ends = `${first / units} to ${last / units}`;
  return `its ${count} ${name} from ${ends} are not ${step / units} degrees apart, as it says; ${outcome}`;
}
