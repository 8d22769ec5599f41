import { isNumeric } from '../../array/dtype.js';
import type { MultiArray } from '../../array/index.js';
import { numbersOf } from '../../array/read-steps.js';
import { featureTypeOf } from '../../cf/feature-type.js';
import type { Coordinate, LabelledArray } from '../../labelled/labelled-array.js';
import type { Steps } from '../../steps.js';
import { blankPlaceholders, cornersBetween, originalsIn } from './curvilinear.js';
import { boxCells, cellRange, type Geometry, once, placesAt, pointGeometry } from './geometry.js';
import type { Places, Signature } from './grid.js';
import { meshCorners } from './mesh.js';
import { reducedEdgesOf } from './reduced.js';
import { polygonAreas } from './sphere-areas.js';
import { type CornerReader, storedCorners } from './stored-corners.js';
import { withoutStrays } from './stray-corners.js';

/** The corners of this many cells go into the signature of a grid whose corners do not follow from its centres. */
const SIGNED_CELLS = 2 ** 12;

/** A geometry in which each cell has a latitude and a longitude of its own. */
export interface PlacedCells {
  readonly kind: 'curvilinear' | 'reduced' | 'mesh' | 'points';
  readonly geometry: Geometry;
}

/** The cells of a latitude and a longitude that span the same dimensions of an array. */
export function* placedCellsOf(array: LabelledArray, lat: Coordinate, lon: Coordinate): Steps<PlacedCells> {
  const { shape, rank } = lat.values;
  const places = { lats: yield* numbersOf(lat.values), lons: yield* numbersOf(lon.values) };
  yield* blankPlaceholders(places);
  const stated = yield* statedCorners(array, lat, lon, places);
  const isGrid = !featureTypeOf(array.parts.variable) && !array.parts.ragged;
  const common = {
    places,
    centres: (cells) => placesAt(places, cells),
    signature: () => signatureOf(shape, places, stated),
  } satisfies Partial<Geometry>;
  if (rank > 1 && (stated || (isGrid && Math.min(...shape.slice(-2)) > 1))) {
    const lattice = { ...places, rows: shape[rank - 2], columns: shape[rank - 1] };
    const checked = stated && rank === 2 ? withoutStrays(stated, lattice, strayWarning(array, lat, lon)) : stated;
    const polygons = polygonCells(checked ?? ((cells) => cornersBetween(lattice, cells)));
    if (rank > 2) return { kind: 'mesh', geometry: { ...common, ...polygons } };
    return { kind: 'curvilinear', geometry: { ...common, ...polygons, originals: once(() => originalsIn(lattice)) } };
  }
  if (stated) return { kind: 'mesh', geometry: { ...common, ...polygonCells(stated) } };
  const edges = isGrid && rank === 1 ? yield* reducedEdgesOf(places) : undefined;
  if (edges) return { kind: 'reduced', geometry: { ...common, ...boxCells(edges) } };
  return { kind: 'points', geometry: pointGeometry(places, array.errorContext) };
}

/** The corners that the file gives, as bounds or as the topology of a mesh. */
function* statedCorners(
  array: LabelledArray,
  lat: Coordinate,
  lon: Coordinate,
  centres: Places,
): Steps<CornerReader | undefined> {
  const bounds = [lat.bounds, lon.bounds].filter(arePolygons);
  if (bounds.length === 2 && bounds[0].rank > 1 && `${bounds[0].shape}` === `${bounds[1].shape}`) {
    const stored = yield* storedCorners(bounds, centres);
    if (stored) return stored;
    array.warn(`the bounds of ${lat.name} and ${lon.name} are ignored, since they do not lie around their values`);
  }
  const { variable } = array.parts;
  const origin = lat.dimensions.length === 1 ? array.findDimension(lat.dimensions[0])?.origin : undefined;
  return variable && origin?.length === lat.values.size ? yield* meshCorners(variable, origin) : undefined;
}

function strayWarning(array: LabelledArray, lat: Coordinate, lon: Coordinate): () => void {
  return () => array.warn(`some bounds of ${lat.name} and ${lon.name} lie far from their cells, and are ignored`);
}

function arePolygons(bounds: MultiArray | undefined): bounds is MultiArray {
  return bounds !== undefined && isNumeric(bounds.dtype) && bounds.size > 0 && bounds.shape[bounds.rank - 1] > 2;
}

function polygonCells(corners: CornerReader): Pick<Geometry, 'corners' | 'areas'> {
  return {
    corners,
    *areas(cells) {
      return yield* polygonAreas(yield* corners(cells));
    },
  };
}

/** Two grids with all the same centres, and the same corners in thousands of cells, are taken to be one. */
function* signatureOf(shape: readonly number[], { lats, lons }: Places, stated?: CornerReader): Steps<Signature> {
  const first = Math.max(0, (lats.length - SIGNED_CELLS) >> 1);
  const corners = stated && (yield* stated(yield* cellRange(first, Math.min(lats.length, first + SIGNED_CELLS))));
  return [`${shape}`, lats, lons, corners?.lats ?? '', corners?.lons ?? ''];
}
