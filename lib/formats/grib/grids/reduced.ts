import { placeAmong } from '../../../array/indexing/number-lists.js';
import { type DegreeGrid, latitudeAxis, unwrapped } from './degree-axes.js';
import { type Rotation, rotatedMapping, rotationDoubt } from './lat-lon.js';
import { listOfPoints, type Places, SCANS, unplaced } from './layout.js';
import { projectionOf } from './plane.js';
import { degreesOfPoints, geographicMapping } from './variables.js';

/** The points of one parallel: the longitude of the nth is `(first + n * step) / divisor`. */
interface Row {
  readonly count: number;
  readonly first: number;
  readonly step: number;
  readonly divisor: number;
}

/**
 * A grid whose rows have different numbers of points: reduced Gaussian, or thinned.
 * @param lengths - the points of each row; in a part of a Gaussian grid, those of its whole parallel
 * @param pointCount - how many values the message has, if that is known
 */
export function reducedPlaces(
  grid: DegreeGrid,
  lengths: Uint32Array,
  pointCount: number | undefined,
  rotation?: Rotation,
): Places {
  const readings = readingsOf(grid, lengths);
  const rows = readings.find((each) => pointCount === undefined || totalOf(each) === pointCount);
  const dimensions = listOfPoints(pointCount ?? totalOf(readings[0]));
  const latitudes = latitudeAxis(grid);
  if (!rows) return unplaced(dimensions, `its rows do not add up to its ${pointCount} points`);
  const rowLengths = Uint32Array.from(rows, ({ count }) => count);
  if (typeof latitudes === 'string') return { ...unplaced(dimensions, latitudes), rowLengths };

  let total = 0;
  const ends = Float64Array.from(rowLengths, (count) => (total += count));
  const projection = rotation && projectionOf(rotatedMapping(rotation));
  const place = { lat: 0, lon: 0 };
  const placeAt = (index: readonly number[]) => {
    const row = placeAmong(ends, index[0], true);
    const { count, first, step, divisor } = rows[row];
    const toEnd = ends[row] - 1 - index[0];
    const position = row % 2 === 1 && grid.scanning & SCANS.alternately ? toEnd : count - 1 - toEnd;
    place.lat = latitudes.valueAt(row);
    place.lon = (first + position * step) / divisor;
    projection?.().placeInGrid(place.lon, place.lat, place);
    return place;
  };
  return {
    dimensions,
    variables: [...degreesOfPoints(['values'], placeAt), geographicMapping(grid.earth)],
    rowLengths,
    definition: [
      latitudes.definition,
      rotation,
      grid.scanning & SCANS.alternately,
      rows.map(({ count, first, step, divisor }) => [count, first / divisor, step / divisor]),
    ],
    warnings: [latitudes.doubt, rotationDoubt(rotation)].flatMap((doubt) => doubt ?? []),
  };
}

function totalOf(rows: readonly Row[]): number {
  return rows.reduce((total, { count }) => total + count, 0);
}

/** The ways in which the lengths can be meant, the likeliest first. */
function readingsOf(grid: DegreeGrid, lengths: Uint32Array): Row[][] {
  const longest = lengths.reduce((most, length) => Math.max(most, length), 1);
  const { first, last } = unwrapped({ ...grid, longitudes: { ...grid.longitudes, step: undefined } }, longest);
  const units = grid.unitsPerDegree;
  const turn = 360 * units;
  const direction = last < first ? -1 : 1;
  const gap = turn - Math.abs(last - first);
  const isGlobal = gap < (2 * turn) / longest;
  const rowsBy = (rowOf: (length: number) => Row) => Array.from(lengths, rowOf);
  const around = (count: number) => ({ count, first: first * count, step: direction * turn, divisor: units * count });
  const betweenEnds = (count: number) => {
    const gaps = Math.max(1, count - 1);
    return { count, first: first * gaps, step: last - first, divisor: units * gaps };
  };
  const whole = rowsBy(isGlobal ? around : betweenEnds);
  if (grid.parallels === undefined) return [whole];

  // A part of a Gaussian grid keeps the points of the whole that lie between its ends, which are rounded.
  const within = (slack: number) =>
    rowsBy((length) => {
      const from = Math.ceil(((first * direction - slack) * length) / turn);
      const to = Math.floor(((last * direction + slack) * length) / turn);
      const count = Math.max(0, Math.min(length, to - from + 1));
      return { count, first: from * direction * 360, step: direction * 360, divisor: length };
    });
  const parts = [within(0), within(0.5), within(1)];
  // A part can lack as little as the last point of the longest rows.
  return isGlobal && first === 0 ? [whole, ...parts] : [...parts, whole];
}
