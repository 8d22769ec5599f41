import { NetcdfError } from '../../../errors.js';
import { eastward, normalLongitude } from '../../../geo/longitude.js';
import type { LatLonPoint, Projection, ProjectionPoint } from '../../../geo/projection.js';
import { type Layout, type Places, planeOf, SCANS, unplaced } from './layout.js';
import { type Plane, placesOnPlane } from './plane.js';

/** A grid that is given by its first point, and by the metres between its points on a map. */
export interface ProjectedGrid extends Layout {
  readonly first: LatLonPoint;
  readonly dx: number;
  readonly dy: number;
}

/** A cone's standard parallels, its central meridian, and the latitude at which the grid's lengths are said to hold. */
export interface Cone {
  readonly parallels: readonly [number, number];
  readonly meridian: number;
  readonly lengthsAt?: number;
}

const BIPOLAR = 64;
const SOUTH_POLE = 128;

/** A Lambert conformal grid, or with `isEqualArea` one of Albers. */
export function conicPlaces(grid: ProjectedGrid, cone: Cone, centreFlags: number, isEqualArea: boolean): Places {
  const { parallels, meridian, lengthsAt = parallels[0] } = cone;
  const [one, other] = parallels;
  if (centreFlags & BIPOLAR) return unplaced(planeOf(grid), 'its projection is bipolar');
  if (one + other === 0 || !parallels.every((parallel) => Math.abs(parallel) < 90))
    return unplaced(planeOf(grid), `no cone has the standard parallels ${one} and ${other}`);
  const places = fromFirstPoint(grid, {
    grid_mapping_name: isEqualArea ? 'albers_conical_equal_area' : 'lambert_conformal_conic',
    standard_parallel: one === other ? one : Float64Array.of(one, other),
    longitude_of_central_meridian: meridian,
    latitude_of_projection_origin: Math.abs(lengthsAt) < 90 ? lengthsAt : one,
  });
  if (parallels.some((parallel) => Math.abs(parallel - lengthsAt) < 0.01)) return places;
  const doubt = `its lengths are given for latitude ${lengthsAt}; as in ecCodes, they are taken to hold at ${one} and ${other}`;
  return { ...places, warnings: [...(places.warnings ?? []), doubt] };
}

/** A polar stereographic grid, whose lengths hold at one latitude. */
export function polarPlaces(grid: ProjectedGrid, meridian: number, lengthsAt: number, centreFlags: number): Places {
  if (centreFlags & BIPOLAR) return unplaced(planeOf(grid), 'its projection is bipolar');
  if (Math.abs(lengthsAt) > 90) return unplaced(planeOf(grid), `its lengths are given for latitude ${lengthsAt}`);
  // Writers mark the south with the flag, with the sign, or with both.
  const side = centreFlags & SOUTH_POLE || lengthsAt < 0 ? -1 : 1;
  return fromFirstPoint(grid, {
    grid_mapping_name: 'polar_stereographic',
    latitude_of_projection_origin: 90 * side,
    standard_parallel: Math.abs(lengthsAt) * side,
    straight_vertical_longitude_from_pole: meridian,
  });
}

/** A Mercator grid. Its central meridian is put in its middle, so that x does not jump inside it. */
export function mercatorPlaces(grid: ProjectedGrid, last: LatLonPoint, lengthsAt: number, orientation = 0): Places {
  if (Math.abs(lengthsAt) >= 90) return unplaced(planeOf(grid), `its lengths are given for latitude ${lengthsAt}`);
  const direction = grid.scanning & SCANS.westward ? -1 : 1;
  const width = eastward((last.lon - grid.first.lon) * direction) || 360;
  const mapping = {
    grid_mapping_name: 'mercator',
    standard_parallel: lengthsAt,
    longitude_of_projection_origin: Number(normalLongitude(grid.first.lon + (direction * width) / 2).toFixed(7)),
  };
  const places = fromFirstPoint(grid, mapping);
  // The WMO allows 0 to 90 degrees. The US National Weather Service puts a longitude here.
  if (!(orientation > 0 && orientation <= 90)) return places;
  const doubt = `it is said to be turned by ${orientation} degrees; as in ecCodes, its rows are taken to be parallels`;
  return { ...places, warnings: [...(places.warnings ?? []), doubt] };
}

/** A Lambert azimuthal equal-area grid. */
export function azimuthalPlaces(grid: ProjectedGrid, centre: LatLonPoint): Places {
  if (Math.abs(centre.lat) > 90) return unplaced(planeOf(grid), `its centre is at latitude ${centre.lat}`);
  return fromFirstPoint(grid, {
    grid_mapping_name: 'lambert_azimuthal_equal_area',
    latitude_of_projection_origin: centre.lat,
    longitude_of_projection_origin: centre.lon,
  });
}

/** An even grid on a map. Its first point is given in metres there, or on the earth. */
export function placesFromCorner(
  grid: Omit<ProjectedGrid, 'first'>,
  mapping: Plane['mapping'],
  first: ProjectionPoint | LatLonPoint,
): Places {
  const { dx, dy, columns, rows, scanning, earth } = grid;
  if (!earth) return unplaced(planeOf(grid), 'the size of its earth is not known');
  if ((columns > 1 && !(dx > 0)) || (rows > 1 && !(dy > 0)))
    return unplaced(planeOf(grid), `its points are ${dx} by ${dy} m apart`);
  const [east, north] = [scanning & SCANS.westward ? -dx : dx, scanning & SCANS.northward ? dy : -dy];
  let corner: ProjectionPoint | undefined;
  const cornerOf = (projection: () => Projection) => (corner ??= 'x' in first ? first : onMap(first, projection()));
  const places = placesOnPlane(grid, {
    mapping,
    x: (column, projection) => cornerOf(projection).x + column * east,
    y: (row, projection) => cornerOf(projection).y + row * north,
  });
  return { ...places, definition: [mapping, earth, first, east, north] };
}

function fromFirstPoint(grid: ProjectedGrid, mapping: Plane['mapping']): Places {
  const { first } = grid;
  if (Math.abs(first.lat) > 90) return unplaced(planeOf(grid), `its first point is at latitude ${first.lat}`);
  return placesFromCorner(grid, { ...mapping, false_easting: 0, false_northing: 0 }, first);
}

function onMap(first: LatLonPoint, projection: Projection): ProjectionPoint {
  const { x, y } = projection.latLonToProj(first);
  if (Number.isFinite(x + y)) return { x: x * 1000, y: y * 1000 };
  throw new NetcdfError('CORRUPT', `the grid's first point, at ${first.lat}, ${first.lon}, is not on its map`);
}
