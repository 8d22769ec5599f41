import type { GridMapping } from '../../cf/grid-mapping.js';
import type { Steps } from '../../steps.js';

/** The radius in metres of the sphere on which areas are measured, unless a grid mapping has an earth of its own. */
export const EARTH_RADIUS = 6_371_000;

/** Places in degrees; NaN for one that is not known, or not on the earth. */
export interface Places {
  readonly lats: Float64Array;
  readonly lons: Float64Array;
}

/**
 * The corners of cells, `perCell` for each, in order around it either way. A cell with fewer repeats its last. Those of
 * a regular or a reduced grid are joined by parallels and meridians, and all others by great circles.
 */
export interface Corners extends Places {
  readonly perCell: number;
}

/** The cells along one axis, in the subset's order, which may fall, jump or repeat. */
export interface GridAxis {
  /** Set if the whole axis has one value and no bounds, so that the width of its cell is made up. */
  readonly isGuessed?: boolean;
  readonly centres: Float64Array;
  /** The lesser edge of each cell. Longitudes lie around their centre, so they may pass 180 or 360. */
  readonly starts: Float64Array;
  /** The greater edge. */
  readonly ends: Float64Array;
}

/** Some cells of a grid, numbered in row-major order over its `dimensions`. */
export type CellNumbers = ArrayLike<number>;

/** Lists that are equal for two grids only if their cells are. */
export type Signature = (string | Float64Array)[];

/** What every horizontal grid tells. A call without `cells` is about all of them; ask a large grid in parts. */
export interface GridCells {
  /**
   * The subset's dimensions that it spans: y and then x, in whichever order the subset has them, or the one of a list.
   * A regular or projected grid lacks that of an axis whose coordinate is a scalar, and which has one cell.
   */
  readonly dimensions: readonly string[];
  readonly shape: readonly number[];
  /** The lists may be the grid's own, and must not be changed. */
  centres(cells?: CellNumbers): Steps<Places>;
  /** It throws `UNSUPPORTED` for `points`, and so does `areas`. */
  corners(cells?: CellNumbers): Steps<Corners>;
  /** In square metres, from the geometry alone; NaN where a corner is not known. */
  areas(cells?: CellNumbers): Steps<Float64Array>;
  /** 1 for each cell that only repeats another, as a column at 360 degrees or a halo does; nothing if none does. */
  repeats(): Steps<Uint8Array | undefined>;
  signature(): Steps<Signature>;
}

/** Latitude and longitude each have an axis, evenly spaced or not. Gaussian grids are among these. */
export interface RegularGrid extends GridCells {
  readonly kind: 'regular';
  readonly y: GridAxis;
  readonly x: GridAxis;
}

/** The axes of a projection or of a rotated pole, in the file's units, which `mapping.unit` turns into the projection's. */
export interface ProjectedGrid extends GridCells {
  readonly kind: 'projected';
  readonly y: GridAxis;
  readonly x: GridAxis;
  readonly mapping: GridMapping;
}

/** Each cell has a latitude and a longitude of its own, along two dimensions. */
export interface CurvilinearGrid extends GridCells {
  readonly kind: 'curvilinear';
}

/**
 * Cells along one dimension: rows of differing lengths, the cells of a mesh, or places whose cells are not known. The
 * faces of a cubed sphere are a mesh too, along three.
 */
export interface ListedGrid extends GridCells {
  readonly kind: 'reduced' | 'mesh' | 'points';
}

/** Where the cells of a subset lie on the earth. They have the size that they have in the whole grid. */
export type HorizontalGrid = RegularGrid | ProjectedGrid | CurvilinearGrid | ListedGrid;
