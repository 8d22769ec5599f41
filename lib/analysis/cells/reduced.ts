import { inSlices, numbersFrom, placeAmong, positionsWhere } from '../../array/indexing/number-lists.js';
import { normalLongitude, RADIANS } from '../../geo/longitude.js';
import type { Steps } from '../../steps.js';
import { axisFromCentres } from './axis-edges.js';
import type { BoxEdges } from './geometry.js';
import type { GridAxis, Places } from './grid.js';

/** The first position of each run of equal latitudes. */
export function rowStartsOf(lats: Float64Array): Steps<Float64Array> {
  return positionsWhere(lats.length, (n) => n === 0 || lats[n] !== lats[n - 1]);
}

/** The cells of places that lie evenly along parallels, one parallel after the other; nothing if they do not. */
export function* reducedEdgesOf({ lats, lons }: Places): Steps<BoxEdges | undefined> {
  const starts = yield* rowStartsOf(lats);
  if (starts.length < 2 || lats.length < 2 * starts.length) return undefined;
  const parallels = starts.map((start) => lats[start]);
  const direction = parallels[1] - parallels[0];
  if (!parallels.every((lat, row) => row === 0 || (lat - parallels[row - 1]) * direction > 0)) return undefined;
  const rowOf = (cell: number) => placeAmong(starts, cell, true) - 1;
  const stepAt = (cell: number) => (lats[cell + 1] === lats[cell] ? normalLongitude(lons[cell + 1] - lons[cell]) : 0);
  let isEven = true;
  yield* inSlices(lats.length - 1, (start, end) => {
    for (let n = start; n < end; n++)
      if (stepAt(n) && stepAt(n + 1) && Math.abs(stepAt(n + 1) / stepAt(n) - 1) > 0.05) isEven = false;
  });
  if (!isEven) return undefined;

  const meanStep = (row: number) => {
    const [first, last] = [starts[row], (starts[row + 1] ?? lats.length) - 1];
    const expected = stepAt(first) * (last - first);
    return Math.abs(expected + normalLongitude(lons[last] - lons[first] - expected)) / (last - first);
  };
  // A lone point is all of its parallel at a pole, and elsewhere as wide as those of the row beside it.
  const widths = yield* numbersFrom(starts.length, (row) =>
    Math.abs(parallels[row]) === 90 ? meanStep(row) || 360 : meanStep(row) || meanStep(row + 1) || meanStep(row - 1),
  );
  const rows = healpixRows(starts, parallels, lats.length) ?? (yield* axisFromCentres(parallels, 'latitude'));
  return {
    south: (cell) => rows.starts[rowOf(cell)],
    north: (cell) => rows.ends[rowOf(cell)],
    west: (cell) => lons[cell] - widths[rowOf(cell)] / 2,
    east: (cell) => lons[cell] + widths[rowOf(cell)] / 2,
  };
}

/** HEALPix has rings of 4, 8, 12 and more cells that all have one area, and so each ring has its share of the sphere. */
function healpixRows(starts: Float64Array, centres: Float64Array, count: number): GridAxis | undefined {
  const side = (starts.length + 1) / 4;
  if (count !== 12 * side ** 2 || starts[1] !== 4 || centres[0] < 0) return undefined;
  const edgeAfter = (cells: number) => Math.asin(1 - (2 * cells) / count) / RADIANS;
  return { centres, starts: starts.map((_, row) => edgeAfter(starts[row + 1] ?? count)), ends: starts.map(edgeAfter) };
}
