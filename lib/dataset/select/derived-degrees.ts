import { MultiArray } from '../../array/index.js';
import { checkIndex, type Index } from '../../array/shape.js';
import { NetcdfError } from '../../errors.js';
import { Attribute } from '../../model/attribute.js';
import type { Steps } from '../../steps.js';
import type { GridMapping } from '../grid-mapping.js';
import { numbersOf } from '../reading.js';
import type { Coordinate, Subset } from '../subset.js';

/** The latitude or the longitude of each cell of a projected grid, worked out when it is read. */
class DerivedDegrees extends MultiArray {
  readonly dtype = 'float64';
  readonly shape: readonly number[];

  constructor(
    private readonly mapping: GridMapping,
    private readonly ys: Float64Array,
    private readonly xs: Float64Array,
    private readonly field: 'lat' | 'lon',
  ) {
    super();
    this.shape = [ys.length, xs.length];
  }

  get(index: Index): number {
    checkIndex(index, this.shape);
    const { projection, unit } = this.mapping;
    return projection.projToLatLon({ x: this.xs[index[1]] * unit, y: this.ys[index[0]] * unit })[this.field];
  }

  set(): void {
    throw new NetcdfError('READ_ONLY', 'coordinates that come from a projection cannot be written');
  }
}

/** Latitude and longitude for a grid that stores only x and y; none if it lacks those too. */
export function* derivedDegrees(subset: Subset, mapping: GridMapping): Steps<Coordinate[]> {
  const ofDimensions = subset.dimensions.map(({ name }) => subset.coordinateOf(name));
  const [y, x] = (['y', 'x'] as const).map((axis) => ofDimensions.find((coordinate) => coordinate?.axis === axis));
  if (!y || !x) return [];
  const [ys, xs] = [yield* numbersOf(y.values), yield* numbersOf(x.values)];
  const coordinate = (name: 'lat' | 'lon', axis: 'latitude' | 'longitude', units: string): Coordinate => ({
    name,
    dimensions: [y.name, x.name],
    attributes: [new Attribute('standard_name', axis), new Attribute('units', units)],
    values: new DerivedDegrees(mapping, ys, xs, name),
    axis,
    mapping,
    isMissing: Number.isNaN,
  });
  return [coordinate('lat', 'latitude', 'degrees_north'), coordinate('lon', 'longitude', 'degrees_east')];
}
