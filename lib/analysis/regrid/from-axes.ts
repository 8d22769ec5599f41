import { inSlices } from '../../array/indexing/number-lists.js';
import type { GridMapping } from '../../cf/grid-mapping.js';
import type { Steps } from '../../steps.js';
import type { GridAxis, HorizontalGrid, Places, ProjectedGrid, RegularGrid } from '../cells/grid.js';
import { axisKindsOf } from '../cells/rectilinear.js';
import { AxisSearch, ROUNDING } from './axis-search.js';
import { type AddLink, type AxisLinks, linksFrom, type Weights } from './links.js';
import { reachingPoles } from './poles.js';

/** Gives the links of a value along an axis. */
type Sampler = (value: number, add: AddLink) => void;

/** One product of weights, by y and by x. */
interface Term {
  readonly rows: Sampler;
  readonly columns: Sampler;
}

/** How values are found between those of a grid. */
export interface Interpolation {
  readonly method: 'nearest' | 'bilinear';
  /** Set for a component of a vector, whose sign is another beyond a pole. */
  readonly isComponent: boolean;
}

/** The weights of `nearest` and `bilinear` from a grid that has two axes. */
export function* weightsFromAxes(
  source: RegularGrid | ProjectedGrid,
  target: HorizontalGrid,
  how: Interpolation,
): Steps<Weights> {
  const terms = yield* termsOf(source, how);
  if (source.kind === 'regular' && target.kind === 'regular') {
    const products: AxisLinks[] = [];
    const along = ({ centres }: GridAxis, sample: Sampler) =>
      linksFrom(centres.length, (n, add) => sample(centres[n], add));
    for (const { rows, columns } of terms)
      products.push({ rows: yield* along(target.y, rows), columns: yield* along(target.x, columns) });
    return { products: products.filter(({ rows }, n) => n === 0 || rows.sources.length > 0) };
  }
  const places = yield* target.centres();
  const { lats: ys, lons: xs } = source.kind === 'regular' ? places : yield* onPlane(places, source.mapping);
  const sourceWidth = source.x.centres.length;
  const cells = yield* linksFrom(ys.length, (n, add) => {
    if (!Number.isFinite(ys[n] + xs[n])) return;
    for (const { rows, columns } of terms)
      rows(ys[n], (row, weight) => columns(xs[n], (column, other) => add(row * sourceWidth + column, weight * other)));
  });
  return { cells, sourceWidth };
}

/** The y and x of places on a grid, in the lists for latitudes and longitudes. */
function* onPlane(places: Places, { projection, unit }: GridMapping): Steps<Places> {
  const [lats, lons] = [places.lats.slice(), places.lons.slice()];
  const point = { x: 0, y: 0 };
  yield* inSlices(lats.length, (start, end) => {
    for (let n = start; n < end; n++) {
      projection.latLonToProj({ lat: lats[n], lon: lons[n] }, point);
      [lats[n], lons[n]] = [point.y / unit, point.x / unit];
    }
  });
  return { lats, lons };
}

function* termsOf(source: RegularGrid | ProjectedGrid, { method, isComponent }: Interpolation): Steps<Term[]> {
  const kinds = axisKindsOf(source.kind === 'projected' ? source.mapping : undefined);
  const [y, x] = [kinds[0] === 'latitude' ? reachingPoles(source.y) : source.y, source.x];
  const [ys, xs] = [yield* AxisSearch.of(y.centres, kinds[0]), yield* AxisSearch.of(x.centres, kinds[1])];
  if (method === 'nearest')
    return [{ rows: (value, add) => ys.nearest(value, y, add), columns: (value, add) => xs.nearest(value, x, add) }];
  if (!xs.isClosed)
    return [{ rows: (value, add) => ys.between(value, add), columns: (value, add) => xs.between(value, add) }];
  return termsAlong(ys, y, isComponent).map(({ rows, turn }) => ({
    rows,
    columns: (lon, add) => xs.between(lon + turn, add),
  }));
}

/**
 * The rows that a latitude takes from on its own meridian, and on the one that is half a `turn` away. Between the last
 * row and its pole, the meridian runs on to the same row on the far side. A component keeps the value of the near side.
 */
export function termsAlong(
  ys: AxisSearch,
  { centres, starts, ends }: GridAxis,
  isComponent: boolean,
): { rows: Sampler; turn: number }[] {
  const inCap = (lat: number, add: AddLink, shareOf: (ofFarSide: number) => number) => {
    const row = ys.endAt(lat);
    const [last, edge] = lat > 0 ? [centres[row], ends[row]] : [-centres[row], -starts[row]];
    const isInCap = edge > 89.999 && last < 90 && Math.abs(lat) > last * (1 + ROUNDING.ofValue / 2);
    if (isInCap) add(row, shareOf(isComponent ? 0 : (Math.abs(lat) - last) / (2 * (90 - last))));
    return isInCap;
  };
  return [
    { turn: 0, rows: (lat, add) => inCap(lat, add, (far) => 1 - far) || ys.between(lat, add) },
    { turn: 180, rows: (lat, add) => inCap(lat, add, (far) => far) },
  ];
}
