import type { LatLonPoint, ProjectionPoint } from '../../../geo/projection.js';
import { type Layout, type Places, planeOf, SCANS, unplaced } from './layout.js';
import { placesFromCorner } from './projected.js';

/** A satellite's picture of the earth. Positions in it count pixels, in the directions of the scan. */
export interface SpaceView extends Layout {
  /** The place under the satellite. */
  readonly nadir: LatLonPoint;
  /** How many pixels the earth is wide and high. */
  readonly diameter: ProjectionPoint;
  /** Where the nadir lies in the whole picture, and where this part of it starts. */
  readonly centre: ProjectionPoint;
  readonly origin: ProjectionPoint;
  readonly orientation: number;
  /** From the earth's centre, in equatorial radii. Absent for a view from infinitely far. */
  readonly distance?: number;
}

/** The places of a geostationary satellite's pixels. Those that miss the earth are NaN. */
export function spaceViewPlaces(view: SpaceView): Places {
  const { nadir, diameter, centre, origin, orientation, distance, earth, scanning } = view;
  const without = (reason: string) => unplaced(planeOf(view), reason);
  if (!earth) return without('the size of its earth is not known');
  if (distance === undefined || distance <= 1) return without('it gives no height for its satellite');
  if (nadir.lat !== 0) return without('its satellite is not over the equator');
  if (orientation !== 0) return without(`its picture is turned by ${orientation} degrees`);
  if (diameter.x === 0 || diameter.y === 0) return without('it gives no size for its pixels');

  // CF's x and y are the angles of the scan, times the satellite's height.
  const height = (distance - 1) * earth.a;
  const width = 2 * Math.asin(1 / distance) * height;
  const [dx, dy] = [width / diameter.x, (width * earth.b) / earth.a / diameter.y];
  const corner = {
    x: (origin.x - centre.x) * (scanning & SCANS.westward ? -dx : dx),
    y: (origin.y - centre.y) * (scanning & SCANS.northward ? dy : -dy),
  };
  const mapping = {
    grid_mapping_name: 'geostationary',
    latitude_of_projection_origin: 0,
    longitude_of_projection_origin: nadir.lon,
    perspective_point_height: height,
    sweep_angle_axis: 'y',
  };
  const places = placesFromCorner({ ...view, dx, dy }, mapping, corner);
  if (!(scanning & (SCANS.westward | SCANS.northward))) return places;
  const start = `${scanning & SCANS.northward ? 'south' : 'north'}-${scanning & SCANS.westward ? 'east' : 'west'}`;
  const doubt = `its scanning mode starts the picture in the ${start}, and is followed; ecCodes starts every space view in the north-west, so check it against a coast`;
  return { ...places, warnings: [doubt] };
}
