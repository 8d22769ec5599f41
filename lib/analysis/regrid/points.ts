import { invalidArgument } from '../../errors.js';
import { DEGREE_AXES } from '../../geo/degree-attributes.js';
import { computedParts } from '../../labelled/computed.js';
import { LabelledArray } from '../../labelled/labelled-array.js';
import type { Interpolate } from '../../select/select.js';
import type { Station } from '../../select/stations.js';
import type { Steps } from '../../steps.js';
import { gridCellsOf, pointGeometry } from '../cells/geometry.js';
import type { HorizontalGrid } from '../cells/grid.js';
import { horizontalGridOf } from '../cells/horizontal-grid.js';
import { attributesOnNewGrid, isComponent, warnOfMisreading } from './attributes.js';
import { regridMethodOf } from './options.js';
import { outerDimensionsOf, planesOf, reordered } from './planes.js';
import { checkValues, spans } from './regrid.js';
import { regriddedArray } from './regridded-array.js';
import { degreeCoordinates } from './target.js';
import { weightsBetween } from './weights.js';

/** How a method other than `nearest` finds values at stations. */
export function interpolationBy(method: unknown): Interpolate {
  if (regridMethodOf(method) === 'bilinear') return bilinearAtStations;
  throw invalidArgument('the method for points, which have no area,', 'nearest or bilinear', method);
}

/** Values at stations from the four centres around each. Their latitudes and longitudes are then their own. */
function* bilinearAtStations(
  subset: LabelledArray,
  nearest: LabelledArray,
  stations: readonly Station[],
): Steps<LabelledArray> {
  checkValues(subset, 'bilinear');
  const source = yield* horizontalGridOf(subset);
  const { name } = nearest.dimensions.find(({ cells }) => cells) ?? nearest.dimensions[0];
  const target = stationGrid(stations, name);
  const weights = yield* weightsBetween(source, target, 'bilinear', isComponent(subset));
  const outside =
    'cells' in weights ? stations.filter((_, n) => weights.cells.starts[n] === weights.cells.starts[n + 1]) : [];
  if (outside.length > 0) {
    const [{ lat, lon }] = outside;
    const others = outside.length > 1 ? ` and ${outside.length - 1} more` : '';
    subset.warn(
      `values are missing at ${lat}, ${lon}${others}, beyond the outermost centres of the grid; nearest reaches there`,
    );
  }
  warnOfMisreading(subset, source, 'bilinear');

  const values = regriddedArray(
    planesOf(subset, source),
    weights,
    target.shape,
    subset.dtype === 'float32' ? 'float32' : 'float64',
  );
  const order = [...outerDimensionsOf(subset, source).map((each) => each.name), name];
  const ofCells = subset.coordinates.filter((each) => spans(each, source)).map((each) => each.name);
  const degreeNames = DEGREE_AXES.map((axis) => nearest.findCoordinate(axis)?.name ?? axis.slice(0, 3));
  const parts = computedParts([nearest], '--method bilinear', {
    values: reordered(
      values,
      nearest.dimensions.map((each) => order.indexOf(each.name)),
    ),
    attributes: attributesOnNewGrid(subset, 'bilinear'),
    coordinates: [
      ...nearest.coordinates.filter((each) => !ofCells.includes(each.name)),
      ...(yield* degreeCoordinates(target, degreeNames, [name])),
    ],
    interpolate: (other, itsNearest) => bilinearAtStations(other, itsNearest, stations),
  });
  return new LabelledArray(parts);
}

function stationGrid(stations: readonly Station[], dimension: string): HorizontalGrid {
  const places = {
    lats: Float64Array.from(stations, ({ lat }) => lat),
    lons: Float64Array.from(stations, ({ lon }) => lon),
  };
  return { ...gridCellsOf(pointGeometry(places), [dimension], [stations.length]), kind: 'points' };
}
