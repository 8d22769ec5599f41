import { MultiArray } from '../array/index.js';
import { splitSelection } from '../array/indexing/boxes.js';
import { selectionSize } from '../array/indexing/selection.js';
import { checkIndex, type Index } from '../array/indexing/shape.js';
import { numbersOf } from '../array/read-steps.js';
import { partOf, restorePart } from '../array/storage.js';
import type { ReadRequest } from '../array/transfer.js';
import type { GridMapping } from '../cf/grid-mapping.js';
import { NetcdfError } from '../errors.js';
import type { Coordinate, LabelledArray } from '../labelled/labelled-array.js';
import { Attribute } from '../model/attribute.js';
import { pause, run, type Steps } from '../steps.js';

/** A cell takes microseconds, far longer than a stored value, so the event loop needs its turn sooner. */
const CELLS_PER_TURN = 2048;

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

  override async gather(request: ReadRequest, signal?: AbortSignal): Promise<void> {
    await run(this.#inTurns(request), signal);
  }

  *#inTurns({ selection: whole, into: all, unpacking }: ReadRequest): Steps {
    let start = 0;
    for (const selection of splitSelection(whole, CELLS_PER_TURN)) {
      const into = partOf(all, start, selectionSize(selection));
      this.gatherSync({ selection, into, unpacking });
      restorePart(all, start, into);
      start += into.length;
      yield* pause();
    }
  }

  set(): void {
    throw new NetcdfError('READ_ONLY', 'coordinates that come from a projection cannot be written');
  }
}

/** Latitude and longitude for a grid that stores only x and y; none if it lacks those too. */
export function* derivedDegrees(subset: LabelledArray, mapping: GridMapping): Steps<Coordinate[]> {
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
