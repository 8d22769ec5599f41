// A message that has a grid and no values. In an index, it stands for the latitudes and longitudes of a large grid.
import type { GridPlacement } from '../../../stores/placement.js';
import type { Grid, GridVariable } from '../grids/grid.js';

/** The places of fewer points take little room. */
const MANY_POINTS = 2 ** 16;
/** The grids whose places ecCodes works out too, if their axes rise. */
const PROJECTIONS = ['lambert', 'polar_stereographic', 'mercator', 'lambert_azimuthal_equal_area'];

/**
 * Gives the latitudes and longitudes of a large projected grid their placement.
 * @param section - the one that defines the grid
 */
export function withGridMessage(grid: Grid, edition: 1 | 2, section: Uint8Array | undefined): Grid {
  const { rows, columns, isByColumns, alternates } = grid.order;
  const isPlain = PROJECTIONS.includes(grid.type) && !isByColumns && !alternates && grid.warnings.length === 0;
  if (!section || !isPlain || rows * columns < MANY_POINTS) return grid;
  const message = edition === 1 ? messageOfEdition1(section) : messageOfEdition2(section, rows * columns);
  const axes = grid.variables.filter(({ dimensions }) => dimensions.length === 1);
  for (const { name, role, store } of grid.variables) {
    const placement = (): GridPlacement | undefined => (axes.every(rises) ? { message, coordinate: name } : undefined);
    if (role === 'coordinates') Object.assign(store, { placement });
  }
  return grid;
}

function rises({ store }: GridVariable): boolean {
  const [first, second] = [0, 1].map((index) => {
    const into = new Float64Array(1);
    store.readSync({ selection: { origin: [index], axes: [] }, into });
    return into[0];
  });
  return first < second;
}

/** A section of zeros, but for its length and these octets, which count from 1. */
function sectionOf(length: number, lengthBytes: number, octets: Readonly<Record<number, number>>): Buffer {
  const bytes = Buffer.alloc(length);
  bytes.writeUIntBE(length, 0, lengthBytes);
  for (const [octet, value] of Object.entries(octets)) bytes[Number(octet) - 1] = value;
  return bytes;
}

/** A temperature of 0 at the surface, on the first day of the year 1. */
function messageOfEdition1(grid: Uint8Array): Uint8Array {
  const product = sectionOf(28, 3, { 4: 1, 7: 255, 8: 0x80, 9: 11, 10: 1, 13: 1, 14: 1, 15: 1, 18: 1, 25: 1 });
  const data = sectionOf(12, 3, { 4: 8 });
  const message = Buffer.concat([Buffer.from('GRIB\0\0\0\x01'), product, grid, data, Buffer.from('7777')]);
  message.writeUIntBE(message.length, 4, 3);
  return message;
}

/** The same in edition 2. */
function messageOfEdition2(grid: Uint8Array, points: number): Uint8Array {
  const indicator = Buffer.concat([Buffer.from('GRIB\0\0\0\x02')], 16);
  const identification = sectionOf(21, 4, { 5: 1, 10: 2, 14: 1, 15: 1, 16: 1 });
  const product = sectionOf(34, 4, { 5: 4, 18: 1, 23: 1, 29: 255 });
  const packing = sectionOf(21, 4, { 5: 5 });
  packing.writeUInt32BE(points, 5);
  const rest = [sectionOf(6, 4, { 5: 6, 6: 255 }), sectionOf(5, 4, { 5: 7 }), Buffer.from('7777')];
  const message = Buffer.concat([indicator, identification, grid, product, packing, ...rest]);
  message.writeUInt32BE(message.length, 12);
  return message;
}
