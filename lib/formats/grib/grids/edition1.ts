import type { LatLonPoint } from '../../../geo/projection.js';
import { arakawaPlaces, shiftedRows } from './arakawa.js';
import type { DegreeGrid } from './degree-axes.js';
import { EARTHS } from './earth.js';
import { exchangeGrid } from './exchange-grids.js';
import type { Grid } from './grid.js';
import { type Rotation, regularPlaces } from './lat-lon.js';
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
import { conicPlaces, mercatorPlaces, polarPlaces } from './projected.js';
import { reducedPlaces } from './reduced.js';
import { spaceViewPlaces } from './space-view.js';

type Kind = readonly [type: string, places: (section: Octets, layout: Layout) => Places];

const MILLI = 1000;
const STEPS_GIVEN = 128;
const OBLATE = 64;
/** The other bits are reserved in this edition. */
const SCANNING = SCANS.westward | SCANS.northward | SCANS.byColumns;

const stretched = (_: Octets, layout: Layout) => unplaced(planeOf(layout), 'it is stretched');

/** By the numbers of code table 6. */
const KINDS: Readonly<Record<number, Kind | undefined>> = {
  0: ['regular_ll', inDegrees],
  1: ['mercator', mercator],
  3: ['lambert', conic],
  4: ['regular_gg', inDegrees],
  5: ['polar_stereographic', polar],
  8: ['albers', conic],
  10: ['rotated_ll', inDegrees],
  13: ['oblique_lambert', (_, layout) => unplaced(planeOf(layout), 'its cone is oblique')],
  14: ['rotated_gg', inDegrees],
  20: ['stretched_ll', stretched],
  24: ['stretched_gg', stretched],
  30: ['stretched_rotated_ll', stretched],
  34: ['stretched_rotated_gg', stretched],
  90: ['space_view', spaceView],
  203: ['ncep_32768', (_, layout) => shiftedRows(layout)],
  205: ['ncep_32769', arakawa],
};

const SPECTRAL: Readonly<Record<number, string | undefined>> = {
  50: 'sh',
  60: 'rotated_sh',
  70: 'stretched_sh',
  80: 'stretched_rotated_sh',
};

const REDUCED: Readonly<Record<number, string | undefined>> = {
  0: 'reduced_ll',
  4: 'reduced_gg',
  10: 'reduced_rotated_ll',
  14: 'reduced_rotated_gg',
};

const kindOf = (section: Octets) => section.unsigned(6);

/**
 * The grid of a message, from its whole grid description and product definition. Throws `CORRUPT` if one is too short.
 * @param countPoints - how many points the data sections imply; 0 if they do not tell
 */
export function gridOfEdition1(gds: Uint8Array | undefined, pds: Uint8Array, countPoints: () => number): Grid {
  return keyedByBytes(gridIn(gds, pds, countPoints), gds?.subarray(5, 42) ?? Uint8Array.of(pds[4], pds[6]));
}

function gridIn(gds: Uint8Array | undefined, pds: Uint8Array, countPoints: () => number): Grid {
  const unknown = (type: string, reason: string) => listGrid(type, unplaced(listOfPoints(countPoints()), reason));
  const named = new Octets(pds).unsigned(7);
  if (!gds)
    return (
      exchangeGrid(named, countPoints()) ?? unknown('predefined', `it is only named, as number ${named} of its centre`)
    );
  const section = new Octets(gds);
  const number = kindOf(section);
  const [spectral, kind] = [SPECTRAL[number], KINDS[number]];
  // Nearly all truncations are triangular.
  if (spectral) return spectralGrid(spectral, (section.unsigned(7, 2) + 1) * (section.unsigned(7, 2) + 2));
  if (!kind) return unknown(`type_${number}`, `its type, ${number}, is not known`);

  const flags = section.unsigned(17);
  const layout: Layout = {
    type: kind[0],
    columns: section.unsigned(7, 2),
    rows: section.unsigned(9, 2),
    scanning: section.unsigned(28) & SCANNING,
    flags,
    earth: EARTHS[flags & OBLATE ? 2 : 0],
  };
  const [hasColumns, hasRows] = [7, 9].map((octet) => section.optional(octet, 2) !== undefined);
  if (hasColumns && hasRows) return gridOf(layout, kind[1](section, layout));
  const type = REDUCED[number];
  if (!type || !hasRows) return unknown(layout.type, 'it is thinned in a way that is not known');
  return gridOf({ ...layout, type }, reduced(section, layout, countPoints() || undefined));
}

function reduced(section: Octets, layout: Layout, pointCount: number | undefined): Places {
  // The lengths follow the coefficients of the vertical coordinate.
  const start = (section.optional(5, 1) || 33) + 4 * section.unsigned(4);
  const lengths = section.list(start, layout.rows, 2);
  const placed = (count?: number) => reducedPlaces(degreeGrid(section, layout), lengths, count, rotationOf(section));
  // Padding can make the data seem a few values longer than they are, so the count only chooses among readings.
  const counted = placed(pointCount);
  return counted.rowLengths ? counted : placed();
}

function inDegrees(section: Octets, layout: Layout): Places {
  return regularPlaces(degreeGrid(section, layout), rotationOf(section));
}

function degreeGrid(section: Octets, layout: Layout): DegreeGrid {
  const step = (octet: number) => (layout.flags & STEPS_GIVEN ? section.optional(octet, 2) : undefined);
  return {
    ...layout,
    unitsPerDegree: MILLI,
    latitudes: { first: section.signed(11, 3), last: section.signed(18, 3), step: step(26) },
    longitudes: { first: section.signed(14, 3), last: section.signed(21, 3), step: step(24) },
    parallels: kindOf(section) % 10 === 4 ? section.unsigned(26, 2) : undefined,
  };
}

function rotationOf(section: Octets): Rotation | undefined {
  return kindOf(section) < 10 ? undefined : { ...placeAt(section, 33), angle: section.ibmFloat(39) };
}

function degreesAt(section: Octets, octet: number): number {
  return section.signed(octet, 3) / MILLI;
}

function placeAt(section: Octets, octet: number): LatLonPoint {
  return { lat: degreesAt(section, octet), lon: degreesAt(section, octet + 3) };
}

/** The first point, and the two lengths in metres that start at an octet. Some writers give those a sign. */
function projected(section: Octets, layout: Layout, lengths: number) {
  const length = (octet: number) => (section.optional(octet, 3) ? Math.abs(section.signed(octet, 3)) : 0);
  return { ...layout, first: placeAt(section, 11), dx: length(lengths), dy: length(lengths + 3) };
}

function mercator(section: Octets, layout: Layout): Places {
  return mercatorPlaces(projected(section, layout, 29), placeAt(section, 18), degreesAt(section, 24));
}

function polar(section: Octets, layout: Layout): Places {
  return polarPlaces(projected(section, layout, 21), degreesAt(section, 18), 60, section.unsigned(27));
}

function conic(section: Octets, layout: Layout): Places {
  const cone = {
    parallels: [degreesAt(section, 29), degreesAt(section, 32)] as const,
    meridian: degreesAt(section, 18),
  };
  return conicPlaces(projected(section, layout, 21), cone, section.unsigned(27), layout.type === 'albers');
}

function arakawa(section: Octets, layout: Layout): Places {
  const last = section.length >= 34 ? placeAt(section, 29) : undefined;
  return arakawaPlaces({ ...layout, first: placeAt(section, 11), centre: placeAt(section, 18), last });
}

function spaceView(section: Octets, layout: Layout): Places {
  const pair = (octet: number, size: number) => ({
    x: section.unsigned(octet, size),
    y: section.unsigned(octet + size, size),
  });
  const distance = section.optional(32, 3);
  return spaceViewPlaces({
    ...layout,
    nadir: placeAt(section, 11),
    diameter: pair(18, 3),
    centre: pair(24, 2),
    origin: pair(35, 2),
    orientation: degreesAt(section, 29),
    distance: distance && distance / 1e6,
  });
}
