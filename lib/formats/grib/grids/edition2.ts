import type { LatLonPoint } from '../../../geo/projection.js';
import { arakawaPlaces, shiftedRows } from './arakawa.js';
import type { DegreeGrid } from './degree-axes.js';
import { earthOf } from './earth.js';
import type { Grid } from './grid.js';
import { healpixPlaces } from './healpix.js';
import { placesOnAxes, type Rotation, regularPlaces } from './lat-lon.js';
import {
  gridOf,
  keyedByBytes,
  type Layout,
  listGrid,
  listOfPoints,
  type Places,
  planeOf,
  SCANS,
  spectralGrid,
  unplaced,
} from './layout.js';
import { Octets } from './octets.js';
import { azimuthalPlaces, conicPlaces, mercatorPlaces, placesFromCorner, polarPlaces } from './projected.js';
import { reducedPlaces } from './reduced.js';
import { spaceViewPlaces } from './space-view.js';

/** A template of rows and columns: its name, the octets of its flags and its scanning mode, and its places. */
type Template = readonly [type: string, flags: number, scanning: number, places: (s: Octets, layout: Layout) => Places];

const MICRO = 1e6;
const stretched = (_: Octets, layout: Layout) => unplaced(planeOf(layout), 'it is stretched');

const TEMPLATES: Readonly<Record<number, Template | undefined>> = {
  0: ['regular_ll', 55, 72, inDegrees],
  1: ['rotated_ll', 55, 72, inDegrees],
  2: ['stretched_ll', 55, 72, stretched],
  3: ['stretched_rotated_ll', 55, 72, stretched],
  4: ['varres_ll', 47, 48, listedDegrees],
  5: ['varres_rotated_ll', 47, 48, listedDegrees],
  10: ['mercator', 47, 60, mercator],
  12: ['transverse_mercator', 47, 60, transverseMercator],
  20: ['polar_stereographic', 47, 65, polar],
  30: ['lambert', 47, 65, conic],
  31: ['albers', 47, 65, conic],
  33: ['lambert_lam', 47, 65, conic],
  40: ['regular_gg', 55, 72, inDegrees],
  41: ['rotated_gg', 55, 72, inDegrees],
  42: ['stretched_gg', 55, 72, stretched],
  43: ['stretched_rotated_gg', 55, 72, stretched],
  90: ['space_view', 47, 64, spaceView],
  140: ['lambert_azimuthal_equal_area', 55, 64, azimuthal],
  204: ['curvilinear', 55, 72, (_, layout) => unplaced(planeOf(layout), 'its places are fields of their own')],
  32768: ['ncep_32768', 55, 72, (_, layout) => shiftedRows(layout)],
  32769: ['ncep_32769', 55, 72, arakawa],
};

const SPECTRAL: Readonly<Record<number, string | undefined>> = {
  50: 'sh',
  51: 'rotated_sh',
  52: 'stretched_sh',
  53: 'stretched_rotated_sh',
  61: 'mercator_bf',
  62: 'polar_stereographic_bf',
  63: 'lambert_bf',
};

const REDUCED: Readonly<Record<number, string | undefined>> = {
  0: 'reduced_ll',
  1: 'reduced_rotated_ll',
  40: 'reduced_gg',
  41: 'reduced_rotated_gg',
};

const templateOf = (section: Octets) => section.unsigned(13, 2);
const pointCountOf = (section: Octets) => section.unsigned(7, 4);

/** The grid that a whole section 3 defines. Throws `CORRUPT` if it is too short. */
export function gridOfEdition2(bytes: Uint8Array): Grid {
  return keyedByBytes(gridIn(new Octets(bytes)), bytes);
}

function gridIn(section: Octets): Grid {
  const [number, count] = [templateOf(section), pointCountOf(section)];
  const [spectral, template] = [SPECTRAL[number], TEMPLATES[number]];
  if (spectral) return spectralGrid(spectral, count);
  if (number === 101) return unstructured(section);
  if (number === 150) return listGrid('healpix', healpix(section));
  if (!template)
    return listGrid(`template_${number}`, unplaced(listOfPoints(count), `its template, 3.${number}, is not known`));

  const [type, flags, scanning, places] = template;
  const layout: Layout = {
    type,
    columns: section.unsigned(31, 4),
    rows: section.unsigned(35, 4),
    scanning: section.unsigned(scanning),
    flags: section.unsigned(flags),
    earth: earthOf(section),
  };
  if (section.optional(31, 4) === undefined || section.optional(35, 4) === undefined) return reduced(section, layout);
  const isStaggered = (layout.scanning & SCANS.staggered) !== 0;
  if (layout.rows * layout.columns === count)
    return gridOf(layout, isStaggered ? unplaced(planeOf(layout), 'it is staggered') : places(section, layout));
  const mismatch = `its grid of ${layout.rows} by ${layout.columns} is said to have ${count} points`;
  return gridOf(layout, unplaced(listOfPoints(count), isStaggered ? 'it is staggered' : mismatch));
}

function reduced(section: Octets, layout: Layout): Grid {
  const [number, count, size] = [templateOf(section), pointCountOf(section), section.unsigned(11)];
  const type = REDUCED[number];
  if (!type || section.optional(35, 4) === undefined || size < 1 || size > 4)
    return gridOf(layout, unplaced(listOfPoints(count), 'it is thinned in a way that is not known'));
  const rotation = rotationOf(section);
  const lengths = section.list(rotation ? 85 : 73, layout.rows, size);
  return gridOf({ ...layout, type }, reducedPlaces(degreeGrid(section, layout), lengths, count, rotation));
}

function inDegrees(section: Octets, layout: Layout): Places {
  return regularPlaces(degreeGrid(section, layout), rotationOf(section));
}

/** Angles count in millionths of a degree, unless the grid names a fraction of its own. */
function unitsPerDegree(section: Octets): number {
  const [angle, subdivisions] = [section.optional(39, 4), section.optional(43, 4)];
  return angle && subdivisions ? subdivisions / angle : MICRO;
}

function degreeGrid(section: Octets, layout: Layout): DegreeGrid {
  const isGaussian = templateOf(section) >= 40;
  const step = (octet: number, flag: number) => (layout.flags & flag ? section.optional(octet, 4) : undefined);
  return {
    ...layout,
    unitsPerDegree: unitsPerDegree(section),
    latitudes: { first: section.signed(47, 4), last: section.signed(56, 4), step: step(68, 16) },
    longitudes: { first: section.signed(51, 4), last: section.signed(60, 4), step: step(64, 32) },
    parallels: isGaussian ? section.unsigned(68, 4) : undefined,
  };
}

function rotationOf(section: Octets): Rotation | undefined {
  const octet = { 1: 73, 5: 49, 41: 73 }[templateOf(section)];
  if (!octet) return undefined;
  const angle = section.optional(octet + 8, 4) === undefined ? 0 : section.float32(octet + 8);
  return { ...placeAt(section, octet), angle };
}

function listedDegrees(section: Octets, layout: Layout): Places {
  const rotation = rotationOf(section);
  const start = rotation ? 61 : 49;
  const units = unitsPerDegree(section);
  const definition = [units, ...section.list(start, layout.columns + layout.rows, 4)];
  const latitude = (row: number) => section.signed(start + 4 * (layout.columns + row), 4) / units;
  const stated = (column: number) => section.signed(start + 4 * column, 4) / units;
  const direction = layout.scanning & SCANS.westward ? -1 : 1;
  const hasWrapped = (column: number) => (stated(column) - stated(0)) * direction < 0;
  const longitude = (column: number) => stated(column) + (hasWrapped(column) ? 360 * direction : 0);
  return placesOnAxes(
    layout,
    { valueAt: latitude, definition },
    { valueAt: longitude, definition: [direction] },
    rotation,
  );
}

function degreesAt(section: Octets, octet: number): number {
  return section.signed(octet, 4) / MICRO;
}

function placeAt(section: Octets, octet: number): LatLonPoint {
  return { lat: degreesAt(section, octet), lon: degreesAt(section, octet + 4) };
}

/** The first point, and the two lengths in millimetres that start at an octet. */
function projected(section: Octets, layout: Layout, lengths: number) {
  const [dx, dy] = [lengths, lengths + 4].map((octet) => (section.optional(octet, 4) ?? 0) / 1000);
  return { ...layout, first: placeAt(section, 39), dx, dy };
}

function mercator(section: Octets, layout: Layout): Places {
  const grid = projected(section, layout, 65);
  return mercatorPlaces(grid, placeAt(section, 52), degreesAt(section, 48), degreesAt(section, 61));
}

function polar(section: Octets, layout: Layout): Places {
  const grid = projected(section, layout, 56);
  return polarPlaces(grid, degreesAt(section, 52), degreesAt(section, 48), section.unsigned(64));
}

function conic(section: Octets, layout: Layout): Places {
  const cone = {
    parallels: [degreesAt(section, 66), degreesAt(section, 70)] as const,
    meridian: degreesAt(section, 52),
    lengthsAt: section.optional(48, 4) ? degreesAt(section, 48) : undefined,
  };
  return conicPlaces(projected(section, layout, 56), cone, section.unsigned(64), layout.type === 'albers');
}

function azimuthal(section: Octets, layout: Layout): Places {
  return azimuthalPlaces(projected(section, layout, 56), placeAt(section, 47));
}

function arakawa(section: Octets, layout: Layout): Places {
  const last = section.length >= 80 ? placeAt(section, 73) : undefined;
  return arakawaPlaces({ ...layout, first: placeAt(section, 47), centre: placeAt(section, 56), last });
}

function transverseMercator(section: Octets, layout: Layout): Places {
  const metres = (octet: number) => section.signed(octet, 4) / 100;
  const [origin, scale] = [placeAt(section, 39), section.float32(48)];
  if (!(Math.abs(origin.lat) <= 90 && scale > 0 && Number.isFinite(scale)))
    return unplaced(planeOf(layout), `its origin is at latitude ${origin.lat} and has the scale ${scale}`);
  const mapping = {
    grid_mapping_name: 'transverse_mercator',
    latitude_of_projection_origin: origin.lat,
    longitude_of_central_meridian: origin.lon,
    scale_factor_at_central_meridian: scale,
    false_easting: metres(52),
    false_northing: metres(56),
  };
  const corner = { x: metres(69), y: metres(73) };
  return placesFromCorner({ ...layout, dx: metres(61), dy: metres(65) }, mapping, corner);
}

function spaceView(section: Octets, layout: Layout): Places {
  const pair = (octet: number, units = 1) => ({
    x: section.unsigned(octet, 4) / units,
    y: section.unsigned(octet + 4, 4) / units,
  });
  const distance = section.optional(69, 4);
  return spaceViewPlaces({
    ...layout,
    nadir: placeAt(section, 39),
    diameter: pair(48),
    centre: pair(56, 1000),
    origin: pair(73),
    orientation: degreesAt(section, 65),
    distance: distance && distance / MICRO,
  });
}

function healpix(section: Octets): Places {
  const count = pointCountOf(section);
  const [position, order, scanning] = [40, 41, 42].map((octet) => section.unsigned(octet));
  if (position !== 4 || order > 1 || scanning !== 0)
    return unplaced(listOfPoints(count), "its points are not HEALPix's centres in ring or nested order");
  const [sides, longitude] = [section.unsigned(32, 4), degreesAt(section, 36)];
  return healpixPlaces({ sides, longitude, isNested: order === 1, earth: earthOf(section) }, count);
}

/** The message only names its mesh, which the producer publishes in another file. */
function unstructured(section: Octets): Grid {
  const attributes = {
    number_of_grid_used: section.unsigned(16, 3),
    number_of_grid_in_reference: section.unsigned(19),
    uuidOfHGrid: section.hex(20, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
  };
  return listGrid('unstructured_grid', { dimensions: listOfPoints(pointCountOf(section)), variables: [], attributes });
}
