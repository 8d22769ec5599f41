import type { VariableStore } from '../../../stores/store.js';

/** Attributes by name. */
export type GridAttributes = Readonly<Record<string, string | number | Float64Array>>;

/** One of the horizontal dimensions of a field. */
export interface GridDimension {
  readonly name: string;
  readonly length: number;
}

/** A variable that says where a grid's points lie: a coordinate, or the scalar that holds a grid mapping. */
export interface GridVariable {
  readonly name: string;
  /** Names of the grid's dimensions. */
  readonly dimensions: readonly string[];
  readonly attributes: GridAttributes;
  /** What a field names it in: its `coordinates` or its `grid_mapping`. A dimension's own coordinate needs neither. */
  readonly role?: 'coordinates' | 'grid_mapping';
  readonly type: 'float64' | 'int32';
  /** Works out the values that are read, and no others. */
  readonly store: VariableStore;
}

/**
 * How the points of a message become a row-major array of the grid's dimensions. The direction of each axis stays as
 * it is stored, and the coordinates follow it.
 */
export interface PointOrder {
  /** The lengths of the array. A grid of one dimension has one row. */
  readonly rows: number;
  readonly columns: number;
  /** Whether the message runs along columns, and so has to be transposed. */
  readonly isByColumns: boolean;
  /** Whether every second run of the message (a row, or a column) is stored backwards, from the second on. */
  readonly alternates: boolean;
}

/** Where the points of a field lie. Making one is cheap: no coordinate is worked out until it is read. */
export interface Grid {
  /** The kind of grid, by ecCodes' name for it, such as `regular_ll`. */
  readonly type: string;
  /**
   * Equal for grids whose dimensions and coordinates are, also across editions. Their `order`, their vectors and, for a
   * grid in degrees, the earth of their mapping may still differ.
   */
  readonly key: string;
  /** One or two, the slowest first. The product of their lengths is the number of points. */
  readonly dimensions: readonly GridDimension[];
  readonly variables: readonly GridVariable[];
  /** For each field on the grid. */
  readonly attributes: GridAttributes;
  readonly order: PointOrder;
  /** The points of each row of a reduced grid, by which some packings group values. */
  readonly rowLengths?: Uint32Array;
  /** Whether the components of a vector point along the grid's axes, and not to the east and the north. */
  readonly hasGridRelativeVectors: boolean;
  /** Why the values cannot be read, as for spherical harmonics. Reading a field then fails with `UNSUPPORTED`. */
  readonly refusal?: string;
  /** What had to be assumed, and why points have no places, if so. */
  readonly warnings: readonly string[];
}
