import type { Earth } from '../../../geo/crs/crs.js';
import type { Grid, GridAttributes, GridDimension, GridVariable } from './grid.js';

/** What both editions say of any grid, whatever its kind. */
export interface Layout {
  readonly type: string;
  /** The points along a row, and the rows. */
  readonly columns: number;
  readonly rows: number;
  /** The scanning mode, as in flag table 3.4. */
  readonly scanning: number;
  /** The resolution and component flags, whose bit for vectors is the same in both editions. */
  readonly flags: number;
  /** Absent if the message names one that is not known. */
  readonly earth?: Earth;
}

/** What a kind of grid adds to its layout. */
export interface Places {
  readonly dimensions: readonly GridDimension[];
  readonly variables: readonly GridVariable[];
  readonly attributes?: GridAttributes;
  readonly rowLengths?: Uint32Array;
  readonly warnings?: readonly string[];
  /** All that the coordinates are worked out from. */
  readonly definition?: readonly unknown[];
}

/** The bits of a scanning mode. */
export const SCANS = { westward: 128, northward: 64, byColumns: 32, alternately: 16, staggered: 14 } as const;

const GRID_RELATIVE_VECTORS = 8;

/** Puts a grid together. */
export function gridOf(layout: Pick<Layout, 'type' | 'scanning' | 'flags'>, places: Places): Grid {
  const { dimensions, variables, attributes, rowLengths, warnings = [] } = places;
  const isPlane = dimensions.length === 2;
  return {
    type: layout.type,
    key: JSON.stringify([layout.type, dimensions, attributes, places.definition]),
    dimensions,
    variables,
    attributes: { GRIB_gridType: layout.type, ...attributes },
    order: {
      rows: isPlane ? dimensions[0].length : 1,
      columns: dimensions[dimensions.length - 1].length,
      isByColumns: isPlane && (layout.scanning & SCANS.byColumns) !== 0,
      alternates: isPlane && (layout.scanning & SCANS.alternately) !== 0,
    },
    rowLengths,
    hasGridRelativeVectors: (layout.flags & GRID_RELATIVE_VECTORS) !== 0,
    warnings,
  };
}

/** Grids whose points have no places are told apart by the bytes that define them. */
export function keyedByBytes(grid: Grid, bytes: Uint8Array): Grid {
  const isNamed = grid.variables.length > 0 || grid.type === 'unstructured_grid';
  return isNamed ? grid : { ...grid, key: grid.key + Buffer.from(bytes).toString('base64') };
}

/** The one dimension of points that make no rectangle. */
export function listOfPoints(length: number): GridDimension[] {
  return [{ name: 'values', length }];
}

/** The dimensions of a rectangle that is not one of latitudes and longitudes. */
export function planeOf({ rows, columns }: Pick<Layout, 'rows' | 'columns'>): GridDimension[] {
  return [
    { name: 'y', length: rows },
    { name: 'x', length: columns },
  ];
}

/** Points whose values can be read, but whose places cannot be told. */
export function unplaced(dimensions: readonly GridDimension[], reason: string): Places {
  return { dimensions, variables: [], warnings: [`${reason}, so its points have no latitude and longitude`] };
}

/** A grid of which only the number of points is used. */
export function listGrid(type: string, places: Places): Grid {
  return gridOf({ type, scanning: 0, flags: 0 }, places);
}

/** The coefficients of a spectral field, which are no values at places. */
export function spectralGrid(type: string, count: number): Grid {
  const kind = type.endsWith('sh') ? 'spherical harmonics' : 'bi-Fourier coefficients';
  const grid = listGrid(type, { dimensions: listOfPoints(count), variables: [] });
  return { ...grid, refusal: `it is stored as ${kind}, which are not transformed to a grid` };
}
