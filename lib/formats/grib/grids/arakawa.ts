import type { LatLonPoint } from '../../../geo/projection.js';
import { regularPlaces, rotatedMapping } from './lat-lon.js';
import { type Layout, type Places, planeOf, unplaced } from './layout.js';
import { projectionOf } from './plane.js';

/** NCEP's rotated grid, as of the Rapid Refresh. Its centre and its corners are given in true degrees. */
export interface ArakawaGrid extends Layout {
  readonly centre: LatLonPoint;
  readonly first: LatLonPoint;
  /** Early writers leave it out, or give zeros. Their grids lie evenly round the centre. */
  readonly last?: LatLonPoint;
}

/** Only the corners are used, since writers disagree on the unit of the steps. */
export function arakawaPlaces(grid: ArakawaGrid): Places {
  const { centre, first } = grid;
  const last = grid.last?.lat || grid.last?.lon ? grid.last : undefined;
  if (centre.lat < 0 || [centre, first, last ?? first].some(({ lat }) => Math.abs(lat) > 90))
    return unplaced(planeOf(grid), `its centre, at latitude ${centre.lat}, or one of its corners cannot be used`);
  const rotation = { lat: Number((centre.lat - 90).toFixed(9)), lon: centre.lon, angle: 0 };
  const projection = projectionOf(rotatedMapping(rotation))();
  const from = projection.latLonToProj(first);
  const to = last ? projection.latLonToProj(last) : { x: -from.x, y: -from.y };
  const extents = { latitudes: { first: from.y, last: to.y }, longitudes: { first: from.x, last: to.x } };
  return regularPlaces({ ...grid, ...extents, unitsPerDegree: 1 }, rotation);
}

/** The E grid, in which every second row is shifted by half a step. */
export function shiftedRows(layout: Layout): Places {
  return unplaced(planeOf(layout), "it is one of NCEP's staggered E grids");
}
