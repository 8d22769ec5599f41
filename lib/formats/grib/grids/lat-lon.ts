import { DEGREE_ATTRIBUTES } from '../../../geo/degree-attributes.js';
import { type Axis, type DegreeGrid, latitudeAxis, longitudeAxis } from './degree-axes.js';
import { type Layout, type Places, planeOf, unplaced } from './layout.js';
import { placesOnPlane } from './plane.js';
import { coordinate, geographicMapping } from './variables.js';

/** Where a rotated grid's south pole lies, and by how much the grid is then turned about it, in degrees. */
export interface Rotation {
  readonly lat: number;
  readonly lon: number;
  readonly angle: number;
}

/** A Gaussian latitude can take a tenth of a millisecond. */
const LATITUDES_PER_TURN = 64;

/** A rectangle of parallels and meridians, true or rotated, that are evenly spaced or Gaussian. */
export function regularPlaces(grid: DegreeGrid, rotation?: Rotation): Places {
  const latitudes = latitudeAxis(grid);
  if (typeof latitudes === 'string') return unplaced(planeOf(grid), latitudes);
  return placesOnAxes(grid, latitudes, longitudeAxis(grid), rotation);
}

/** A rectangle of any parallels and meridians. */
export function placesOnAxes(layout: Layout, latitudes: Axis, longitudes: Axis, rotation?: Rotation): Places {
  const warnings = [latitudes.doubt, longitudes.doubt, rotationDoubt(rotation)].flatMap((doubt) => doubt ?? []);
  const definition = [latitudes.definition, longitudes.definition, rotation];
  if (rotation) {
    const plane = { mapping: rotatedMapping(rotation), isRotated: true, x: longitudes.valueAt, y: latitudes.valueAt };
    return { ...placesOnPlane(layout, plane), warnings, definition };
  }
  const along = (name: 'latitude' | 'longitude', axis: string, { valueAt }: Axis, blockLength?: number) =>
    coordinate(name, [name], { ...DEGREE_ATTRIBUTES[name], axis }, (index) => valueAt(index[0]), blockLength);
  return {
    dimensions: [
      { name: 'latitude', length: layout.rows },
      { name: 'longitude', length: layout.columns },
    ],
    variables: [
      along('latitude', 'Y', latitudes, LATITUDES_PER_TURN),
      along('longitude', 'X', longitudes),
      geographicMapping(layout.earth),
    ],
    warnings,
    definition,
  };
}

/** CF names the north pole of the same rotation. */
export function rotatedMapping({ lat, lon, angle }: Rotation): Record<string, string | number> {
  return {
    grid_mapping_name: 'rotated_latitude_longitude',
    grid_north_pole_latitude: 0 - lat,
    grid_north_pole_longitude: Number((lon > 0 ? lon - 180 : lon + 180).toFixed(9)),
    ...(angle !== 0 && { north_pole_grid_longitude: -angle }),
  };
}

/** ecCodes turns a grid about the earth's axis instead, and writers also differ in how they store the angle. */
export function rotationDoubt(rotation: Rotation | undefined): string | undefined {
  if (!rotation?.angle) return undefined;
  return `it is turned by ${rotation.angle} degrees, on which readers differ; it is turned about its own pole, as the WMO defines`;
}
