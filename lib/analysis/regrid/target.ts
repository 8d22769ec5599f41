import { MultiArrayImpl } from '../../array/index.js';
import { mappingVariableOf } from '../../cf/grid-mapping.js';
import { DEGREE_ATTRIBUTES, DEGREE_AXES } from '../../geo/degree-attributes.js';
import { type Coordinate, LabelledArray } from '../../labelled/labelled-array.js';
import { Attribute } from '../../model/attribute.js';
import { degreesOnPlane } from '../../select/derived-degrees.js';
import { coordinateOn, degreesIn } from '../../select/true-degrees.js';
import type { Steps } from '../../steps.js';
import { axisFromCentres } from '../cells/axis-edges.js';
import type { GridAxis, HorizontalGrid, ProjectedGrid } from '../cells/grid.js';
import { horizontalGridOf } from '../cells/horizontal-grid.js';
import { projectedGrid, regularGrid } from '../cells/rectilinear.js';
import { anticlockwise } from '../cells/sphere-areas.js';
import { coveringAxes } from './global-grid.js';
import { type RegularGridOption, regularGridOf } from './options.js';

/** The grid of a result. Nothing in it is read from a file any more. */
export interface Target {
  /** Its dimensions have the names that the result gives them. */
  readonly grid: HorizontalGrid;
  readonly coordinates: readonly Coordinate[];
  /** The variable that describes its projection. */
  readonly mapping?: Coordinate;
}

/** Turns a name into one that the result has no other use for. */
type Namer = (name: string) => string;

/** The attributes of another file's x and y that hold for a result too. */
const OF_AXES = /^(standard_name|long_name|units)$/;

/** The grid that was asked for, with its coordinates. */
export function* targetOf(
  given: RegularGridOption | LabelledArray,
  source: HorizontalGrid,
  free: Namer,
): Steps<Target> {
  if (given instanceof LabelledArray) return yield* targetLike(given, free);
  const spec = regularGridOf(given);
  const [y, x] =
    'lat' in spec
      ? [
          yield* axisFromCentres(Float64Array.from(spec.lat), 'latitude'),
          yield* axisFromCentres(Float64Array.from(spec.lon), 'longitude'),
        ]
      : yield* coveringAxes(source, spec);
  return regularTarget(y, x, ['lat', 'lon'].map(free));
}

function* targetLike(other: LabelledArray, free: Namer): Steps<Target> {
  const grid = yield* horizontalGridOf(other);
  const names = (yield* degreesIn(other)).map((each, n) => free(each?.name ?? DEGREE_AXES[n].slice(0, 3)));
  if (grid.kind === 'regular') {
    const own = grid.dimensions.length === 2 ? grid.dimensions.map(free) : names;
    // A coordinate that is not named after its dimension would be none of that.
    return regularTarget(
      grid.y,
      grid.x,
      own.map((name, n) => (other.coordinateOf(name) ? name : names[n])),
    );
  }
  if (grid.kind === 'projected') return projectedTarget(other, grid, names, free);
  const dimensions = grid.dimensions.map(free);
  return { grid: { ...grid, dimensions }, coordinates: yield* degreeCoordinates(grid, names, dimensions) };
}

function regularTarget(y: GridAxis, x: GridAxis, names: readonly string[]): Target {
  const coordinates = DEGREE_AXES.map((axis, n) =>
    axisCoordinate(names[n], [y, x][n], axis, attributesFrom({ ...DEGREE_ATTRIBUTES[axis], axis: 'YX'[n] })),
  );
  return { grid: regularGrid(y, x, names), coordinates };
}

function projectedTarget(
  other: LabelledArray,
  grid: ProjectedGrid,
  degreeNames: readonly string[],
  free: Namer,
): Target {
  const axes = (['y', 'x'] as const).map((axis) => {
    const { name, attributes } = coordinateOn(other, axis) as Coordinate;
    const own = [...attributes.filter((each) => OF_AXES.test(each.name)), new Attribute('axis', axis.toUpperCase())];
    return axisCoordinate(free(name), grid[axis], axis, own);
  });
  const dimensions = axes.map(({ name }) => name);
  const degrees = degreesOnPlane(grid.mapping, dimensions, grid.y.centres, grid.x.centres);
  const holder = mappingHolderOf(other);
  const mapping = holder && {
    name: free(holder.name),
    dimensions: [],
    attributes: holder.attributes.filter(
      ({ name }) => !/^(GeoTransform|_FillValue|missing_value|coordinates)$/.test(name),
    ),
    values: new MultiArrayImpl([], new Int32Array(1)),
    isMissing: () => false,
  };
  // The corners come from the axes alone, as those of the result will.
  const own = projectedGrid(grid.y, grid.x, grid.mapping, dimensions);
  return {
    grid: own,
    coordinates: [...axes, ...degrees.map((each, n) => ({ ...each, name: degreeNames[n] }))],
    mapping,
  };
}

function mappingHolderOf({ parts, attributes }: LabelledArray): Pick<Coordinate, 'name' | 'attributes'> | undefined {
  const name = attributes.find((each) => each.name === 'grid_mapping')?.text;
  return parts.companions?.find((each) => each.name === name) ?? (parts.variable && mappingVariableOf(parts.variable));
}

function attributesFrom(texts: Readonly<Record<string, string>>): Attribute[] {
  return Object.entries(texts).map(([name, text]) => new Attribute(name, text));
}

function axisCoordinate(
  name: string,
  cells: GridAxis,
  axis: Coordinate['axis'],
  attributes: readonly Attribute[],
): Coordinate {
  const { centres, starts, ends, isGuessed } = cells;
  // CF has bounds in the order of their axis.
  const edges = centres[0] > centres[1] ? [ends, starts] : [starts, ends];
  const pairs = new Float64Array(2 * centres.length).map((_, n) => edges[n & 1][n >> 1]);
  const bounds = isGuessed ? undefined : new MultiArrayImpl([centres.length, 2], pairs);
  const values = new MultiArrayImpl([centres.length], centres.slice());
  return { name, dimensions: [name], attributes, values, bounds, axis, isMissing: Number.isNaN };
}

/** The latitude and the longitude of each cell, with its corners if those are known. */
export function* degreeCoordinates(
  grid: HorizontalGrid,
  names: readonly string[],
  dimensions: readonly string[],
): Steps<Coordinate[]> {
  const centres = yield* grid.centres();
  // As bounds, the corners of a reduced grid would be joined by great circles.
  const corners =
    grid.kind === 'points' || grid.kind === 'reduced' ? undefined : yield* anticlockwise(yield* grid.corners());
  return DEGREE_AXES.map((axis, n) => {
    const list = n === 0 ? 'lats' : 'lons';
    return {
      name: names[n],
      dimensions,
      attributes: attributesFrom(DEGREE_ATTRIBUTES[axis]),
      values: new MultiArrayImpl(grid.shape, centres[list].slice()),
      bounds: corners && new MultiArrayImpl([...grid.shape, corners.perCell], corners[list]),
      axis,
      isLabel: true,
      isMissing: Number.isNaN,
    };
  });
}
